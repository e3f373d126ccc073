# yaml-language-server: $schema=schemas/materials.json
version: 1
# Guide values of yield strength in N/mm². The material's certificate governs.
origin: Каталог поставщика, заголовок таблицы коэффициента K
# The printed header has lost its alignment. This is its lowest reading, and so the safe one.
groups:
  - {yield_mpa: 150, names: [GG-20]}
  - {yield_mpa: 200, names: [GG-30, GTS-35, AlSi1MgMn]}
  - {yield_mpa: 250, names: [GGG-38, GS-400, St.42-3]}
  - {yield_mpa: 300, names: [GGG-50, GS-500, C-40]}
  - {yield_mpa: 350, names: [GGG-60, GS-600, C-45]}
  - {yield_mpa: 400, names: [GGG-70, GS-70, C-60]}

grades_origin: Справочные данные; с текстом стандартов не сверены
# `usual` grades get a column in the tables of hub diameters. A grade with no yield_mpa makes pubgen ask for it.
grades:
  - {name: Ст3, kind: сталь, yield_mpa: 205, usual: true, aliases: [Ст3сп, Ст3пс]}
  - {name: Сталь 20, kind: сталь, yield_mpa: 245, usual: true}
  - {name: Сталь 35, kind: сталь, yield_mpa: 315}
  - {name: Сталь 45, kind: сталь, yield_mpa: 350, usual: true, aliases: [C45, C45E]}
  - {name: 09Г2С, kind: сталь, yield_mpa: 265}
  - {name: 40Х, kind: сталь}
  - {name: 12Х18Н10Т, kind: нержавеющая сталь, yield_mpa: 196, usual: true}
  - {name: СЧ20, kind: серый чугун, yield_mpa: 150, usual: true, conventional: true}
  - {name: СЧ30, kind: серый чугун, yield_mpa: 200, conventional: true}
  - {name: ВЧ40, kind: высокопрочный чугун, yield_mpa: 250}
  - {name: ВЧ50, kind: высокопрочный чугун, yield_mpa: 320, usual: true}
  - {name: ВЧ60, kind: высокопрочный чугун, yield_mpa: 370}
  - {name: Д16Т, kind: алюминиевый сплав, yield_mpa: 245}
  - {name: АМг6, kind: алюминиевый сплав, yield_mpa: 120}
