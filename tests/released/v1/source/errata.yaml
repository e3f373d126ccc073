# yaml-language-server: $schema=schemas/errata.json
version: 1
# Misprints on the supplier's pages. The source holds the right value; the printed one is kept here.
corrections:
  - {where: K table, cell: {PN: 85, yield_mpa: 150, C: 0.8}, printed: "4,63", right: "1,63", reason: The formula gives 1.63.}
  - {where: K table, cell: {PN: 105, yield_mpa: 300, C: 0.8}, printed: "1,23", right: "1,33", reason: The formula gives 1.33; the printed value makes the hub too thin.}
  - {where: K table, cell: {PN: 180, yield_mpa: 150, C: 0.6}, printed: "2,40", right: "2,48", reason: The formula gives 2.48; the printed value makes the hub too thin.}
  - {where: Torque formula, printed: Pt = Pt·μ·d/2, right: Mt = Pt·μ·d/2, reason: A force times a length is a torque.}
  - {where: Axial formula, printed: Ta = 2·Mt·s, right: Ta = 2·Mt/d, reason: The printed form is no force; every product obeys the right one.}
  - {where: "Meaning of σ0,2", printed: плотность, right: предел текучести, reason: Mistranslated.}
  - {where: Meaning of C, printed: коэффициент полезного действия, right: коэффициент формы ступицы, reason: Mistranslated.}
  - {where: Unit of K, printed: mm, right: no unit, reason: K is a ratio of two diameters.}
  - {where: BK61 concentricity, printed: "0,02 ± 0,04 мм", right: "0,02–0,04 мм", reason: The two figures are the ends of a range.}
  - {where: BK61 feature, printed: Время сборки содержимого, right: Быстрая сборка и обслуживание, reason: Mistranslated.}
  - {where: BK61 header, printed: "screw, Tv, mass", right: "number of screws, screw, Tv, mass", reason: The header is one column short of its rows.}
  - {where: "Types, fit and steel", printed: "АА, АВ, ВВ, СС; Н8; С 45 Е", right: "AA, AB, BB, CC; H8; C45E", reason: Cyrillic letters stand for Latin ones and defeat search.}

# Findings that are accepted as printed. Each pins the values that it excuses, and lapses when they change.
exceptions:
  - {rule: shared-dimension, product: KLDB070, values: {H: 67, H1: 57}, reason: "As printed; the other sizes with this screw have 72 and 62. A question for the supplier."}
  - {rule: screw-force, product: BKSS061028050EMT, values: {D: 50, L2: 26, Tv: 7.3, screws: 6, Ta: 15, Pm: 32}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
  - {rule: screw-force, product: BKSS061030055EMT, values: {D: 55, L2: 26, Tv: 7.3, screws: 6, Ta: 15, Pm: 29}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
  - {rule: screw-force, product: BKSS061032055EMT, values: {D: 55, L2: 26, Tv: 7.3, screws: 6, Ta: 15, Pm: 29}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
  - {rule: screw-force, product: BKSS061035060EMT, values: {D: 60, L2: 29, Tv: 7.3, screws: 6, Ta: 20, Pm: 32}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
  - {rule: screw-force, product: BKSS061038065EMT, values: {D: 65, L2: 29, Tv: 7.3, screws: 6, Ta: 20, Pm: 29}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
  - {rule: screw-force, product: BKSS061040065EMT, values: {D: 65, L2: 29, Tv: 7.3, screws: 6, Ta: 20, Pm: 29}, reason: "As printed; sizes 28 to 40 carry more for their screws and hub pressure than the smaller ones. A question for the supplier."}
