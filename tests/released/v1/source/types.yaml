# yaml-language-server: $schema=schemas/types.json
version: 1
origin: Каталог поставщика, таблица типов KL
# A code is the prefix, the type and the shaft's diameter: KL AB 019.
code_scheme: {prefix: KL, digits: 3, example_type: AB, example_shaft: 19}
properties:
  - {key: self_centering, name: Самоцентрирующаяся}
  - {key: not_self_centering, name: Без самоцентрирования}
  - {key: compact, name: Минимальные радиальные размеры}
  - {key: quick_service, name: Быстрая сборка и обслуживание}
  - {key: low_medium_torque, name: Низкий и средний момент}
  - {key: medium_high_torque, name: Средний и высокий момент}
  - {key: high_torque, name: Высокий момент}
  - {key: self_locking, name: Самозатягивающаяся}
  - {key: not_self_locking, name: Несамозатягивающаяся}
# Each type has exactly one property of each group.
exclusive:
  - [self_centering, not_self_centering]
  - [low_medium_torque, medium_high_torque, high_torque]
  - [self_locking, not_self_locking]
types:
  - {code: AA, properties: [self_centering, quick_service, medium_high_torque, self_locking]}
  - {code: AB, properties: [self_centering, quick_service, medium_high_torque, self_locking]}
  - {code: BB, properties: [self_centering, quick_service, high_torque, self_locking]}
  - {code: CC, properties: [self_centering, compact, quick_service, medium_high_torque, self_locking]}
  - {code: DA, properties: [self_centering, quick_service, high_torque, self_locking]}
  - {code: DB, properties: [self_centering, quick_service, high_torque, self_locking]}
  - {code: EE, properties: [self_centering, high_torque, self_locking]}
  - {code: EF, properties: [self_centering, compact, quick_service, low_medium_torque, not_self_locking]}
  - {code: GG, properties: [not_self_centering, quick_service, medium_high_torque, not_self_locking]}
  - {code: HH, properties: [not_self_centering, quick_service, low_medium_torque, self_locking]}
  - {code: MM, properties: [not_self_centering, quick_service, medium_high_torque, not_self_locking]}
  - {code: NN, properties: [not_self_centering, compact, quick_service, low_medium_torque, not_self_locking]}
  - {code: PP, properties: [not_self_centering, quick_service, medium_high_torque, not_self_locking]}
  - {code: FC, properties: [not_self_centering, compact, quick_service, low_medium_torque, not_self_locking]}
  - {code: RR, properties: [self_centering, quick_service, medium_high_torque, self_locking]}
  - {code: SS, properties: [self_centering, quick_service, low_medium_torque, self_locking]}
