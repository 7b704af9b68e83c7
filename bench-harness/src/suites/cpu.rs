//! Naming the CPU that was measured.

pub fn name() -> String {
    let mut system = sysinfo::System::new();
    system.refresh_cpu_list(sysinfo::CpuRefreshKind::nothing());
    let brand = system.cpus().first().map_or("", |cpu| cpu.brand());
    describe(brand, &std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default())
}

/// The numbers follow the brand: virtual machines give one brand to x86 CPUs of many generations, and
/// an ARM core has none unless `sysinfo` knows its numbers.
fn describe(brand: &str, cpuinfo: &str) -> String {
    let brand = if brand.trim().is_empty() { std::env::consts::ARCH } else { brand.trim() };
    let value = |wanted: &str| {
        let mut pairs = cpuinfo.lines().filter_map(|line| line.split_once(':'));
        pairs.find(|(key, _)| key.trim() == wanted).map(|(_, value)| value.trim())
    };
    match ["cpu family", "model", "CPU implementer", "CPU part"].map(value) {
        [Some(family), Some(model), ..] => format!("{brand}, family {family} model {model}"),
        [.., Some(maker), Some(part)] => format!("{brand}, implementer {maker} part {part}"),
        _ => brand.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn either_architecture_gives_its_numbers() {
        let x86 = "processor\t: 0\ncpu family\t: 25\nmodel\t\t: 17\nmodel name\t: AMD EPYC\n";
        assert_eq!(describe("AMD EPYC ", x86), "AMD EPYC, family 25 model 17");
        let arm =
            "processor\t: 0\nCPU implementer\t: 0x41\nCPU variant\t: 0x1\nCPU part\t: 0xd40\n";
        assert_eq!(describe("Neoverse-V1", arm), "Neoverse-V1, implementer 0x41 part 0xd40");
        assert_eq!(describe("", arm).split(", ").next(), Some(std::env::consts::ARCH));
        assert_eq!(describe("Apple M2", ""), "Apple M2");
    }
}
