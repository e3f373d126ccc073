# yaml-language-server: $schema=../source/schemas/application.json
# A sample: several positions. The top-level keys are defaults for all of them.
version: 1
quote: ОБРАЗЕЦ-02
date: 21.12.2026
customer: ООО «Образец»
shaft_material: Сталь 45
positions:
  - name: Шнек с дизельным приводом
    shaft_mm: 50
    torque_nm: 900
    axial_kn: 20
    drive: ДВС
    duty: прерывистая
    hub_yield_mpa: 300
    hub_width_mm: 120
  - name: Мешалка на полом валу
    quantity: 4
    shaft_mm: 20
    shaft_bore_mm: 12
    torque_nm: 40
    radial_kn: 1
    service_factor: 1,2
    stainless: да
    shaft_material: 12Х18Н10Т
    hub_material: 12Х18Н10Т
  - name: Барабан лебёдки
    note: Диаметр вала ещё не выбран.
    torque_nm: 5 кН·м
    duty: variable
