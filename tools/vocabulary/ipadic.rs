//! IPADIC: the widest choice of words and names, each with a cost.

use std::fs;
use std::path::Path;

use itertools::Itertools;

use crate::offer::{Dictionary, Form, Name, Offer, Rules};
use crate::{Outcome, read_text};

pub fn offers(folder: &Path, rules: &Rules) -> Outcome<Vec<Offer>> {
    let files = fs::read_dir(folder)
        .map_err(|error| format!("cannot read {}: {error}", folder.display()))?;
    let paths = files.flatten().map(|file| file.path());
    let mut offers = Vec::new();
    for path in paths.filter(|path| path.extension().is_some_and(|e| e == "csv")).sorted() {
        let text = read_text(&path, encoding_rs::EUC_JP)?;
        offers.extend(text.lines().filter_map(|line| offer(line, rules)));
    }
    if offers.is_empty() {
        return Err(format!("{} has no rows of IPADIC", folder.display()).into());
    }
    Ok(offers)
}

fn offer(line: &str, rules: &Rules) -> Option<Offer> {
    let fields = line.split(',').collect_vec();
    let &[spelling, _, _, cost, _, kind, named, _, _, "*" | "基本形", _, reading, sound] =
        &fields[..]
    else {
        return None;
    };
    let rule = rules.find(&fields[4..10].join(",").replace('－', "−"))?;
    let name = (kind == "固有名詞").then(|| Name {
        sort: match named {
            "人名" => "person_name",
            "地域" => "place_name",
            "組織" => "organisation_name",
            _ => "other_name",
        },
        sound: if reading == spelling { reading.to_owned() } else { sound.replace('ー', "") },
    });
    Offer::new(Dictionary::Ipadic, rule, Form::new(spelling, reading), cost.parse().ok()?, name)
}
