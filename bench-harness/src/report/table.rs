//! A table that prints as aligned text or as Markdown, without its empty columns.

pub struct Table {
    heads: Vec<String>,
    rows: Vec<Vec<String>>,
    /// How many of the first columns say what a row is about.
    keys: usize,
}

impl Table {
    pub fn new(
        heads: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let heads = heads.into_iter().map(Into::into).collect();
        Self { heads, rows: rows.into_iter().collect(), keys: 0 }
    }

    /// Of the first `keys` columns, those that never change become a line above the table.
    pub fn keyed(self, keys: usize) -> Self {
        Self { keys, ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn text(&self) -> String {
        let (caption, lines) = self.trimmed();
        let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
        let widths: Vec<usize> = (0..lines[0].len()).filter_map(width).collect();
        let pad = |line: &Vec<&str>| {
            let padded =
                line.iter().zip(&widths).map(|(entry, &width)| format!("{entry:width$}  "));
            padded.collect::<String>().trim_end().to_owned() + "\n"
        };
        caption.map(|caption| caption + "\n").into_iter().chain(lines.iter().map(pad)).collect()
    }

    /// Nothing, for a table with no rows.
    pub fn markdown(&self) -> String {
        if self.is_empty() {
            return String::new();
        }
        let (caption, mut lines) = self.trimmed();
        lines.insert(1, vec!["---"; lines[0].len()]);
        let lines = lines.iter().map(|line| format!("| {} |\n", line.join(" | ")));
        caption.map(|caption| caption + "\n\n").into_iter().chain(lines).collect()
    }

    /// What all rows have in common, and then the heads and rows without it.
    fn trimmed(&self) -> (Option<String>, Vec<Vec<&str>>) {
        let (mut common, mut kept) = (Vec::new(), Vec::new());
        for (column, head) in self.heads.iter().enumerate() {
            let first = self.rows.first().map_or("", |row| &row[column]);
            let is_constant = self.rows.iter().all(|row| row[column] == first);
            match (is_constant, first) {
                (true, "") => {}
                (true, _) if column < self.keys => common.push(format!("{head}: {first}")),
                _ => kept.push(column),
            }
        }
        let lines = std::iter::once(&self.heads).chain(&self.rows);
        let lines = lines.map(|line| kept.iter().map(|&column| &*line[column]).collect());
        ((!common.is_empty()).then(|| format!("({})", common.join("; "))), lines.collect())
    }
}
