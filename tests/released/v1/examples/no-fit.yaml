# yaml-language-server: $schema=../source/schemas/application.json
# A sample that nothing fits: the shaft is too weak for the only size that carries the torque.
version: 1
quote: ОБРАЗЕЦ-03
date: 21.12.2026
name: Звёздочка на тонком валу
shaft_mm: 25
torque_nm: 500
duty: constant
shaft_material: Ст3
