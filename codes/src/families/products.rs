//! Other products' names for their codes. Each becomes the code with the same bytes, or is refused.

use super::code_string::{CodeString, Quoted};
use crate::error::{Error, Result};

/// Our code string for a Hadoop policy or a Ceph profile. `None` if this is neither.
pub(super) fn translate(name: &str, parameters: &str) -> Result<Option<String>> {
    match name {
        "" if parameters.contains('=') && !parameters.starts_with(char::is_numeric) => {
            ceph_profile(parameters).map(Some)
        }
        "ec" => Err(minio_class(parameters)),
        _ => hadoop_policy(name, parameters).transpose(),
    }
}

/// Replaces a product in `matrix=` by the name of its matrix.
pub(super) fn rename_matrix(string: &mut CodeString) {
    if let Some(name) = string.value_mut("matrix") {
        match name.replace('_', "-").as_str() {
            "minio" | "klauspost" => *name = "backblaze".into(),
            "isa-l" | "isal" => *name = "cauchy".into(),
            _ => {}
        }
    }
}

/// `RS-6-3-1024k`. The last part is the size of a cell, which is no part of the code.
fn hadoop_policy(codec: &str, parameters: &str) -> Option<Result<String>> {
    let parts = parameters.strip_suffix('k')?.split('-').map(|part| part.parse::<u32>().ok());
    let [k, m, _] = parts.collect::<Option<Vec<_>>>()?.try_into().ok()?;
    Some(match codec {
        "rs" => Ok(format!("rs:k={k},m={m},matrix=cauchy")),
        "xor" if m == 1 => Ok(format!("rs:k={k},m=1,matrix=power")),
        _ => Err(Error::invalid_code(format!(
            "of Hadoop's policies, gfec has the bytes of RS, and of XOR with one parity; for new \
             data of this shape use rs:{k}+{m}"
        ))),
    })
}

/// MinIO's `EC:4`, or the same letters for any erasure code.
fn minio_class(parameters: &str) -> Error {
    Error::invalid_code(match parameters.parse::<u8>() {
        Ok(m @ ..=128) => {
            let n = 16.max(2 * usize::from(m));
            format!(
                "ec:{m} gives only the parity shards; for MinIO's bytes on a set of {n} drives, \
                 write rs:n={n},m={m},matrix=minio"
            )
        }
        _ => "ec does not say which code; write a family, as in rs:10+4, and for MinIO's bytes \
              add matrix=minio"
            .into(),
    })
}

/// As given to `ceph osd erasure-code-profile set`, or printed by `get`.
fn ceph_profile(parameters: &str) -> Result<String> {
    let mut profile = CodeString::new("a Ceph profile", parameters)?;
    // These say where chunks lie and how long they are.
    profile.ignore(|key| {
        ["crush-", "ruleset-"].iter().any(|prefix| key.starts_with(prefix))
            || ["directory", "packetsize", "stripe_unit", "jerasure-per-chunk-alignment"]
                .contains(&key)
    });
    let Some(plugin) = profile.text("plugin") else {
        // Ceph's default differs between its releases.
        let (n, k) = profile.sizes(None).unwrap_or((14, 10));
        return Err(Error::invalid_code(format!(
            "no family is named; put one before the keys, as in rs:{k}+{}, or give a Ceph profile its plugin=",
            n - k
        )));
    };
    let (k, m) = (profile.required("k")?, profile.required("m")?);
    let refuse = |setting: String| {
        Err(Error::invalid_code(format!(
            "gfec does not have the bytes of Ceph's {setting}; for new data of this shape use \
             rs:{k}+{m}"
        )))
    };
    let technique = profile.text("technique").unwrap_or_else(|| "reed_sol_van".into());
    let code = match (plugin.as_str(), technique.as_str()) {
        ("jerasure", "reed_sol_van") => format!("rs:{k}+{m},matrix=jerasure"),
        // With one parity this plugin only XORs, whatever its technique.
        ("isa", "reed_sol_van" | "cauchy") if m == 1 => format!("rs:{k}+1,matrix=power"),
        ("isa", "reed_sol_van") if k <= 32 && m <= 4 => format!("rs:{k}+{m},matrix=power"),
        ("isa", "cauchy") => format!("rs:{k}+{m},matrix=cauchy"),
        ("clay", "reed_sol_van") => {
            if let Some(inner) = profile.text("scalar_mds").filter(|inner| inner != "jerasure") {
                return refuse(format!("clay with scalar_mds {}", Quoted(&inner)));
            }
            match profile.number("d")?.unwrap_or((k + m).saturating_sub(1)) {
                // With only k helpers nothing is coupled.
                d if d == k && m > 0 => format!("rs:{k}+{m},matrix=jerasure"),
                d => format!("clay:{k}+{m},d={d}"),
            }
        }
        ("jerasure" | "isa" | "clay", _) => {
            return refuse(format!("{plugin} with technique {} at {k}+{m}", Quoted(&technique)));
        }
        _ => return refuse(format!("plugin {}", Quoted(&plugin))),
    };
    if let Some(bits) = profile.number("w")?.filter(|&bits| bits != 8) {
        return refuse(format!("{plugin} with w={bits}"));
    }
    profile.finish()?;
    Ok(code)
}
