version: 1
code: SAMPLE
name: Образец
origin: Образец
properties: [self_centering]   # or `type: AB`, to take them from types.yaml
dimensions: {H: длина с головками винтов, H2: длина контакта со ступицей}
contact_length: H2
overall_length: H
products:
  - {code: SAMPLE050, d: 50, D: 80, H: 55, H2: 30, Mt: 1450, Ta: 58, Pa: 114, Pm: 71}
