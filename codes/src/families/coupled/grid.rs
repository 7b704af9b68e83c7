//! Which sub-chunks are paired.
//!
//! Node gq + j is *position* j of *group* g. A layer's number z has a base-q digit z_g for each
//! group. In layer z, the node at position z_g of each group is *unpaired*. Any other, at position
//! j, is paired with that node's sub-chunk in the layer whose digit g is j instead.

/// One sub-chunk of one node.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub node: usize,
    pub layer: usize,
}

#[derive(Debug)]
pub(super) struct Grid {
    /// q.
    pub group_size: usize,
    /// For each group, the value of a one in its digit.
    strides: Vec<usize>,
}

impl Grid {
    /// q^groups, or `usize::MAX` if that is less. Check it before making the grid.
    pub fn count_layers(group_size: usize, groups: usize) -> usize {
        group_size.saturating_pow(groups as u32)
    }

    /// Group 0 has the least significant digit.
    pub fn little_endian(group_size: usize, groups: usize) -> Self {
        let strides = (0..groups).map(|group| Self::count_layers(group_size, group)).collect();
        Self { group_size, strides }
    }

    /// Group 0 has the most significant digit.
    pub fn big_endian(group_size: usize, groups: usize) -> Self {
        let mut grid = Self::little_endian(group_size, groups);
        grid.strides.reverse();
        grid
    }

    pub fn groups(&self) -> usize {
        self.strides.len()
    }

    pub fn layers(&self) -> usize {
        Self::count_layers(self.group_size, self.groups())
    }

    /// `None` for a node past the last group, which is never paired.
    pub fn group_of(&self, node: usize) -> Option<usize> {
        Some(node / self.group_size).filter(|&group| group < self.groups())
    }

    pub fn members(&self, group: usize) -> std::ops::Range<usize> {
        group * self.group_size..(group + 1) * self.group_size
    }

    pub fn digit(&self, layer: usize, group: usize) -> usize {
        layer / self.strides[group] % self.group_size
    }

    /// The q layers that differ from this one at most in the group's digit, in rising order.
    pub fn line(&self, layer: usize, group: usize) -> impl Iterator<Item = usize> + use<> {
        let stride = self.strides[group];
        let first = layer - self.digit(layer, group) * stride;
        (0..self.group_size).map(move |digit| first + digit * stride)
    }

    /// The first layer of each [`line`](Self::line) along the group's digit, in rising order.
    pub fn lines(&self, group: usize) -> impl Iterator<Item = usize> {
        (0..self.layers()).filter(move |&layer| self.digit(layer, group) == 0)
    }

    pub fn partner(&self, Cell { node, layer }: Cell) -> Option<Cell> {
        let group = self.group_of(node)?;
        let (position, digit) = (node % self.group_size, self.digit(layer, group));
        let stride = self.strides[group];
        (position != digit).then(|| Cell {
            node: node - position + digit,
            layer: layer - digit * stride + position * stride,
        })
    }

    /// The cell of each of the first `nodes` in a layer, with its [`partner`](Self::partner). It
    /// divides once for each group, and not for each node.
    pub fn cells(&self, layer: usize, nodes: usize) -> impl Iterator<Item = (Cell, Option<Cell>)> {
        let (mut group, mut position, mut digit) = (0, 0, self.digit(layer, 0));
        (0..nodes).map(move |node| {
            if position == self.group_size {
                (group, position) = (group + 1, 0);
                digit = if group < self.groups() { self.digit(layer, group) } else { 0 };
            }
            let partner =
                self.strides.get(group).filter(|_| position != digit).map(|stride| Cell {
                    node: node - position + digit,
                    layer: layer - digit * stride + position * stride,
                });
            position += 1;
            (Cell { node, layer }, partner)
        })
    }

    /// Every layer, such that within each line those in which an absent node is unpaired come last.
    ///
    /// The papers sort all layers by how many absent nodes are unpaired in them. This order meets
    /// the same dependencies, and keeps neighbours in memory close in time.
    pub fn order(&self, is_absent: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut groups: Vec<_> = (0..self.groups()).collect();
        groups.sort_by_key(|&group| std::cmp::Reverse(self.strides[group]));
        groups.into_iter().fold(vec![0], |layers, group| {
            let mut digits: Vec<_> = (0..self.group_size).collect();
            digits.sort_by_key(|digit| is_absent(group * self.group_size + digit));
            let extend =
                |layer| digits.iter().map(move |digit| layer + digit * self.strides[group]);
            layers.into_iter().flat_map(extend).collect()
        })
    }
}
