# A sample: the drive drum of a conveyor, on two assemblies.
version: 1
quote: ОБРАЗЕЦ-05
name: Приводной барабан конвейера
quantity: 2
shaft_mm: 100
power_kw: 30
speed_rpm: 48
duty: intermittent
drum_load_kn: 60
bearing_span_mm: 1300
hub_span_mm: 1000
shaft_yield_mpa: 540
hub_material: Сталь 20
hub_outer_mm: 280
hub_width_mm: 100
