# yaml-language-server: $schema=schemas/method.json
version: 1
origin: Каталог поставщика и общая практика производителей зажимных втулок
# T = power_constant · P / n, in N·m from kW and 1/min.
power_constant: 9550
# A radial load R adds radial_constant · s · R / (diameter · L) to a pressure (Tsubaki)...
radial_constant: 1300
# ...which may reach this many times its catalog value.
radial_pressure_limit: 1.5
# A hollow shaft's bore is at most d · √((σ − bore_constant · pa) / σ).
bore_constant: 1.6
# The hub's shape factor C. A hub is wide from wide_hub_ratio contact lengths.
hub_shape: 1
wide_hub_shape: 0.8
wide_hub_ratio: 2
# A joint of unknown material fails if it fails even at this yield strength, the top of the K table.
strongest_yield: 600
# Below this utilization the answer asks whether a unit is wrong.
doubtful_utilization: 0.02
# The supplier's friction coefficients. They are printed, and never used in sizing.
friction_oiled: 0.13
friction_dry: 0.15
