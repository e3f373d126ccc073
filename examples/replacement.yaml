# A sample: a worn assembly is replaced by its size. With a load one is selected; without, those of the size are listed.
version: 1
quote: ОБРАЗЕЦ-06
positions:
  - name: Шкив, нагрузка известна
    replaces: 50x80
    torque_nm: 900
    duty: constant
    keyway: true
    prefer: short
  - name: Шкив, известен только размер
    replaces: 60x90
