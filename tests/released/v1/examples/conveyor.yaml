# yaml-language-server: $schema=../source/schemas/application.json
# A sample: one position with every input known. The customer is made up.
version: 1
quote: ОБРАЗЕЦ-01
date: 21.12.2026
customer: ООО «Образец»
name: Привод конвейера
quantity: 2
shaft_mm: 50
power_kw: 11
speed_rpm: 120
drive: electric
duty: intermittent
shaft_material: Сталь 45
hub_yield_mpa: 250
hub_outer_mm: 130
hub_width_mm: 50
