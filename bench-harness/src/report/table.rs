//! A table that prints as aligned text or as Markdown, without its empty columns.

pub struct Table {
    heads: Vec<String>,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(
        heads: impl IntoIterator<Item = impl Into<String>>,
        rows: impl IntoIterator<Item = impl Into<Vec<String>>>,
    ) -> Self {
        let mut heads: Vec<String> = heads.into_iter().map(Into::into).collect();
        let mut rows: Vec<Vec<String>> = rows.into_iter().map(Into::into).collect();
        for column in (0..heads.len()).rev() {
            if rows.iter().all(|row| row[column].is_empty()) {
                heads.remove(column);
                rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        Self { heads, rows }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn text(&self) -> String {
        let lines = || std::iter::once(&self.heads).chain(&self.rows);
        let width = |column: usize| lines().map(|line| line[column].chars().count()).max();
        let widths: Vec<usize> = (0..self.heads.len()).filter_map(width).collect();
        let pad = |line: &Vec<String>| {
            let padded =
                line.iter().zip(&widths).map(|(entry, &width)| format!("{entry:width$}  "));
            padded.collect::<String>().trim_end().to_owned() + "\n"
        };
        lines().map(pad).collect()
    }

    /// Nothing, for a table with no rows.
    pub fn markdown(&self) -> String {
        if self.is_empty() {
            return String::new();
        }
        let rule = vec!["---".to_owned(); self.heads.len()];
        let lines = [&self.heads, &rule].into_iter().chain(&self.rows);
        lines.map(|line| format!("| {} |\n", line.join(" | "))).collect()
    }
}
