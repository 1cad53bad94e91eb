// Sheets of the kinds that offices keep. Each has the centre distances of its pairs, m·(z1 + z2)/2 worked out by hand,
// with null for a gear that has no mate; or else the words of its refusal.

export const GEAR_LISTS = {
  "input and output, by number": [
    `gear | module | number of teeth | face width [mm]
     gear 1 input | 2 | 20 | 24
     gear 1 output | 2 | 60 | 24
     gear 2 input | 2 | 26 | 22
     gear 2 output | 2 | 55 | 22
     gear 3 input | 2 | 32 | 20
     gear 3 output | 2 | 50 | 20`,
    [80, 81, 82],
  ],
  "all the drivers, then all the driven": [
    `Name | Teeth | Mod
     1st driver | 13 | 2.5
     2nd driver | 18 | 2.5
     3rd driver | 23 | 2.5
     1st driven | 39 | 2.5
     2nd driven | 36 | 2.5
     3rd driven | 33 | 2.5`,
    [65, 67.5, 70],
  ],
  "a column of stages and a column of roles, the wheel first": [
    `Stage | Role | z | m | b
     1 | driven | 80 | 2 | 30
     1 | driving | 20 | 2 | 35
     2 | driven | 63 | 3 | 50
     2 | driving | 21 | 3 | 55`,
    [100, 126],
  ],
  "stages written once, with a blank line between": [
    `Reducer R-250
     Stage | Part no. | Teeth | Module, mm
     I | 101-04 | 19 | 2
     | 101-05 | 81 | 2

     II | 101-08 | 23 | 2
     | 101-09 | 77 | 2
     Total | | 200`,
    [100, 100],
  ],
  "Russian names of a two-stage reducer": [
    `Наименование | Число зубьев | Модуль, мм | Ширина венца
     Шестерня быстроходной ступени | 22 | 2 | 40
     Колесо быстроходной ступени | 78 | 2 | 36
     Шестерня тихоходной ступени | 25 | 2 | 60
     Колесо тихоходной ступени | 100 | 2 | 55`,
    [100, 125],
  ],
  "Ukrainian driving and driven, in a gearbox": [
    `Передача | Деталь | Кількість зубів | Модуль
     1 | ведуча шестерня | 14 | 3
     1 | ведена шестерня | 46 | 3
     2 | ведуча шестерня | 20 | 3
     2 | ведена шестерня | 40 | 3`,
    [90, 90],
  ],
  "a pinion shaft and its wheel, among other parts": [
    `Поз. | Наименование | Кол. | m | z | Материал
     1 | Корпус | 1 | | | СЧ20
     2 | Вал-шестерня | 1 | 2,5 | 18 | Сталь 40Х
     3 | Колесо зубчатое | 1 | 2,5 | 62 | Сталь 45
     4 | Крышка | 2 | | | СЧ15
     5 | Вал-шестерня | 1 | 4 | 17 | Сталь 40Х
     6 | Колесо зубчатое | 1 | 4 | 63 | Сталь 45
     Проверил | | | | 41703`,
    [100, 160],
  ],
  "input pinion and input wheel": [
    `Gear | Teeth | Module
     Input pinion | 20 | 2
     Input wheel | 50 | 2
     Output pinion | 24 | 2
     Output wheel | 72 | 2`,
    [70, 96],
  ],
  "a column of mates": [
    `ID | Teeth | Module | Meshes with
     G1 | 20 | 2 | G4
     G2 | 30 | 2 | G3
     G3 | 45 | 2 | G2
     G4 | 70 | 2 | G1`,
    [90, 75],
  ],
  "headings between the gears": [
    `Gear | z | m
     Stage 1
     A | 17 | 3
     B | 51 | 3
     Stage 2
     C | 40 | 3
     D | 44 | 3`,
    [102, 126],
  ],
  "a column for each gear": [
    `| Pinion 1 | Wheel 1 | Pinion 2 | Wheel 2
     Teeth | 20 | 60 | 18 | 72
     Module | 2 | 2 | 3 | 3
     Face width | 25 | 20 | 40 | 35`,
    [80, 135],
  ],
  "a column for each gear, under its stage": [
    `Параметр | Ступень 1 | | Ступень 2
     | шестерня | колесо | шестерня | колесо
     Число зубьев | 20 | 60 | 18 | 72
     Модуль | 2 | 2 | 2 | 2
     Ширина | 25 | 20 | 40 | 35`,
    [80, 90],
  ],
  "diametral pitches and N": [
    `Gear | N | DP | Face (in)
     Driver | 20 | 10 | 1
     Driven | 60 | 10 | 1`,
    [101.6],
  ],
  "the module stated above, away from A1": [
    `
     | | Winch
     | | Module | 4 mm

     | | Part | No. of teeth | Width
     | | Motor pinion | 18 | 45
     | | Drum wheel | 92 | 40`,
    [220],
  ],
  "a line of units, and a helix with its hand": [
    `Item | Teeth | Module | Helix | Width
     | - | mm | deg | cm
     Pinion | 20 | 3 | 60 RH | 4
     Gear | 40 | 3 | 60 LH | 4`,
    [180],
  ],
  "two shafts of a gearbox": [
    `Shaft | Teeth | Module
     input | 20 | 2
     input | 26 | 2
     input | 32 | 2
     output | 60 | 2
     output | 54 | 2
     output | 48 | 2`,
    [80, 80, 80],
  ],
  "a gearbox known by its one centre distance": [
    `Part | Teeth | Module
     11-201 | 20 | 2
     11-202 | 60 | 2
     11-203 | 48 | 2
     11-204 | 32 | 2`,
    [80, 80],
  ],
  "a reverse gear with its idler": [
    `Gear | Teeth | Module
     1st input | 12 | 2
     1st output | 48 | 2
     Reverse input | 12 | 2
     Reverse idler | 20 | 2
     Reverse output | 42 | 2`,
    [60, 32, 62],
  ],
  "a gear with no mate spoils only itself": [
    `Gear | Teeth | Module
     Pinion 1 | 20 | 2
     Wheel 1 | 60 | 2
     Pinion 2 | 25 | 2
     Wheel 3 | 75 | 2
     Worm wheel | 40 | 2`,
    [80, null, null, null],
  ],
  "an internal wheel": [
    `Gear | Teeth | Module
     Ring gear | -80 | 2
     Pinion | 20 | 2`,
    [60],
  ],
  "notes under the list": [
    `Part | Teeth | Module
     A | 20 | 2
     B | 60 | 2

     Yield strength | 600
     Helix angle | 60
     Checked | 41703`,
    [160],
  ],
  "a stock list": [
    `Part | Module | Teeth | Width
     SG1-12 | 1 | 12 | 10
     SG1-15 | 1 | 15 | 10
     SG1-20 | 1 | 20 | 10
     SG1-30 | 1 | 30 | 10`,
    /nothing shows which mesh/,
  ],
  "spares, two of each module": [
    `Spare gears in stock
     Part | Module | Teeth
     A | 1 | 12
     B | 1 | 40
     C | 2 | 20
     D | 2 | 30`,
    /nothing shows which mesh/,
  ],
  "three gears of one module": [
    "Gear | Teeth | Module\nA | 20 | 2\nB | 40 | 2\nC | 30 | 2",
    /nothing shows which mesh/,
  ],
  "two gears of different modules": ["Gear | Teeth | Module\nA | 20 | 2\nB | 40 | 3", /nothing shows which mesh/],
  "two pinions": ["Gear | Teeth | Module\nPinion A | 20 | 2\nPinion B | 24 | 2", /nothing shows which mesh/],
  "pinions over wheels, with nothing to match them": [
    "Gear | Teeth | Module\nPinion | 20 | 2\nPinion | 24 | 2\nWheel | 70 | 2\nWheel | 50 | 2",
    /nothing shows which mesh/,
  ],
};

export const TRAINS = {
  "ratios on the large wheels": [
    `Wheel | Teeth | Ratio | Module | Width
     motor pinion | 14 | | 1 | 8
     shaft A large | 56 | 4 | 1 | 8
     shaft A small | 16 | | 1 | 8
     shaft B large | 48 | 3 | 1 | 8`,
    [35, 32],
  ],
  "shafts in the names, and no ratios": [
    `Gear | Teeth | Module
     motor | 12 | 0.5
     shaft 2 big | 48 | 0.5
     shaft 2 small | 10 | 0.5
     shaft 3 big | 50 | 0.5
     shaft 3 small | 14 | 0.5
     output | 42 | 0.5`,
    [15, 15, 14],
  ],
  "ratios on the drivers, written with a colon": [
    `No. | z | m | i
     1 | 15 | 2 | 3:1
     2 | 45 | 2
     3 | 20 | 2 | 2.5:1
     4 | 50 | 2`,
    [60, 70],
  ],
  "a ratio on both gears, the same in each stage": [
    `Gear | Teeth | Module | Ratio
     a | 14 | 1 | 4
     b | 56 | 1 | 4
     c | 14 | 1 | 4
     d | 56 | 1 | 4`,
    [35, 35],
  ],
  "a ratio that adds up": [
    `Name | Teeth | Module | Total ratio
     Motor pinion | 10 | 1 | 1
     First wheel | 40 | 1 | 4
     Second pinion | 12 | 1 | 4
     Output wheel | 36 | 1 | 12`,
    [25, 24],
  ],
  "a column of shafts": [
    `Вал | Колесо | z | m
     I | z1 | 18 | 2
     II | z2 | 54 | 2
     II | z3 | 60 | 2
     III | z4 | 30 | 2`,
    [72, 90],
  ],
  "stage numbers that are really shafts": [
    `Stage | Teeth | Module
     0 | 18 | 2
     1 | 54 | 2
     1 | 20 | 2
     2 | 70 | 2`,
    [72, 90],
  ],
  "speeds that show the meshes": [
    `Gear | Teeth | Module | rpm
     A | 40 | 2 | 1000
     B | 20 | 2 | 2000
     C | 25 | 2 | 2000
     D | 50 | 2 | 1000`,
    [60, 75],
  ],
  "centre distances that show them": [
    `Gear | Teeth | Module | Centre distance
     A | 40 | 2
     B | 20 | 2 | 60
     C | 25 | 2
     D | 50 | 2 | 75`,
    [60, 75],
  ],
  "an idler": ["Gear | Teeth | Module\nCrank | 20 | 2\nIdler | 35 | 2\nCam | 40 | 2", [55, 75]],
  "a simple train with a ratio at each step": [
    "Gear | Teeth | Module | Ratio\nA | 20 | 2\nB | 40 | 2 | 2\nC | 60 | 2 | 1.5",
    [60, 100],
  ],
  "an intermediate shaft": [
    `Деталь | z | m
     Шестерня входного вала | 20 | 2
     Колесо промежуточного вала | 60 | 2
     Шестерня промежуточного вала | 22 | 2
     Колесо выходного вала | 88 | 2`,
    [80, 110],
  ],
  "gears named z1 to z4": ["Gear | Teeth | Module\nz1 | 14 | 1\nz2 | 56 | 1\nz3 | 16 | 1\nz4 | 48 | 1", [35, 32]],
  "two stages on one row": [
    `Variant | z1 | z2 | m1 | z3 | z4 | m2
     A | 20 | 60 | 2 | 18 | 72 | 3
     B | 22 | 58 | 2 | 20 | 80 | 3`,
    [80, 80, 135, 150],
  ],
  "four gears down a worksheet": ["z1 | 20\nz2 | 60\nz3 | 18\nz4 | 72\nm12 | 2\nm34 | 3", [80, 135]],
  "stages in the headers": [
    `Stage 1 pinion teeth | Stage 1 wheel teeth | Stage 1 module | Stage 2 pinion teeth | Stage 2 wheel teeth | Stage 2 module
     20 | 60 | 2 | 18 | 72 | 3`,
    [80, 135],
  ],
  "zin and zout": ["stage | module | zin | zout | width\n1 | 3 | 20 | 60 | 30\n2 | 3 | 27 | 55 | 30", [120, 123]],
  "teeth in and teeth out": ["Teeth out | Teeth in | Module\n60 | 20 | 2", [80]],
  "z_in, in Russian": ["Ступень | zвх | zвых | m\n1 | 20 | 60 | 2", [80]],
  "ratios that match nothing": [
    "Gear | Teeth | Module | Ratio\nA | 20 | 2\nB | 40 | 2 | 7",
    /nothing shows which mesh/,
  ],
};

export const SIDE_BY_SIDE = {
  "two lists": [
    `First train | | | | | Second train
     Part | Module | Teeth | Width | | Part | Module | Teeth | Width
     A | 1 | 18 | 8 | | C | 1.5 | 20 | 10
     B | 1 | 54 | 8 | | D | 1.5 | 50 | 10`,
    [36, 52.5],
  ],
  "two lists that begin on different rows": [
    `Name | Teeth | Module
     pinion | 18 | 1 | | | Подача
     wheel | 54 | 1 | | | Деталь | m | z
     | | | | | шестерня | 2 | 20
     | | | | | колесо | 2 | 50`,
    [36, 70],
  ],
  "two lists with no gap": [
    `Part | Module | Teeth | Part | Module | Teeth
     A | 1 | 18 | C | 1.5 | 20
     B | 1 | 54 | D | 1.5 | 50`,
    [36, 52.5],
  ],
  "three tables of pairs, of different lengths": [
    `z1 | z2 | m | | Pinion teeth | Wheel teeth | Module | | zш | zк | Модуль
     20 | 60 | 2 | | 17 | 51 | 3 | | 25 | 75 | 4
     21 | 63 | 2 | | | | | | 26 | 78 | 4
     22 | 66 | 2`,
    [80, 84, 88, 102, 200, 208],
  ],
  "two stages under merged titles": [
    `| Stage 1 | | | Stage 2
     Name | z1 | z2 | m | z1 | z2 | m
     R1 | 20 | 60 | 2 | 18 | 72 | 3`,
    [80, 135],
  ],
  "two tables of pairs with no gap": ["z1 | z2 | m | z1 | z2 | m\n20 | 60 | 2 | 18 | 72 | 3", [80, 135]],
  "a table beside notes": [
    `z1 | z2 | m | | Notes
     20 | 60 | 2 | | Pressure angle | 20
     21 | 63 | 2 | | Yield strength | 600
     | | | | Safety factor | 2`,
    [80, 84],
  ],
  "a list that takes its module from a block beside it": [
    `Module | 2 | | Gear | Teeth | Width
     Power, kW | 3 | | Pinion | 20 | 25
     Speed, rpm | 900 | | Wheel | 60 | 20`,
    [80],
  ],
  "a table beside a worksheet": [
    `z1 | z2 | m | | Pinion teeth | 17
     20 | 60 | 2 | | Wheel teeth | 51
     21 | 63 | 2 | | Module | 3`,
    [80, 84, 102],
  ],
  "driving gears beside the driven": [
    `Driving gears | | | Driven gears
     Teeth | Module | | Teeth | Module
     20 | 2 | | 60 | 2
     30 | 2 | | 52 | 2`,
    [80, 82],
  ],
  "a table of shafts under the pairs": [
    `z1 | z2 | m
     20 | 60 | 2

     Shaft | Power, kW | Speed, rpm | Torque, Nm
     I | 3 | 1500 | 19.1
     II | 2.9 | 500 | 55.4`,
    [80],
  ],
  "lists one under another": [
    `Hoist
     Gear | Teeth | Module
     A | 18 | 2
     B | 54 | 2

     Trolley
     Gear | Teeth | Module
     C | 60 | 2
     D | 64 | 2`,
    [72, 124],
  ],
};

export const CARDS = {
  "a card for each gear, side by side": [
    `Pinion | | | Wheel
     Teeth | 20 | | Teeth | 60
     Module | 2 | | Module | 2
     Width | 25 | | Width | 20`,
    [80],
  ],
  "four cards, one under another": [
    `Gear 1
     Number of teeth | 20
     Module | 2

     Gear 2
     Number of teeth | 60
     Module | 2

     Gear 3
     Number of teeth | 18
     Module | 3

     Gear 4
     Number of teeth | 72
     Module | 3`,
    [80, 135],
  ],
  "four cards, two by two": [
    `Шестерня 1 | | | Колесо 1
     Модуль | 2 | | Модуль | 2
     Число зубьев | 20 | | Число зубьев | 60

     Шестерня 2 | | | Колесо 2
     Модуль | 2 | | Модуль | 2
     Число зубьев | 18 | | Число зубьев | 72`,
    [80, 90],
  ],
  "cards under their stages": [
    `Stage 1
     Module | 2
     Driver
     Teeth | 20
     Driven
     Teeth | 60
     Stage 2
     Module | 3
     Driver
     Teeth | 18
     Driven
     Teeth | 72`,
    [80, 135],
  ],
  "cards that name their gear in a row": [
    `Name | Input gear
     Teeth | 20
     Module | 2
     Name | Output gear
     Teeth | 60
     Module | 2`,
    [80],
  ],
  "two lettered cards, with the module above": ["Module | 2\n\nGear A\nTeeth | 20\n\nGear B\nTeeth | 60", [80]],
  "three cards of one module": [
    "Gear A\nTeeth | 20\nModule | 2\nGear B\nTeeth | 60\nModule | 2\nGear C\nTeeth | 30\nModule | 2",
    /nothing shows which mesh/,
  ],
  "a worksheet for each stage, side by side": [
    `Stage 1 | | | | Stage 2
     z1 | 20 | | | z1 | 18
     z2 | 60 | | | z2 | 72
     m | 2 | mm | | m | 3 | mm`,
    [80, 135],
  ],
  "a worksheet for each stage, one under another": [
    `Вихідні дані
     Потужність, кВт | 5

     Швидкохідна ступінь
     Модуль | 2,5
     Число зубів шестерні | 20
     Число зубів колеса | 60
     Ширина | 30
     Тихохідна ступінь
     Модуль | 3
     Число зубів шестерні | 18
     Число зубів колеса | 72
     Ширина | 50`,
    [100, 135],
  ],
  "two designs with nothing between them": ["m | 2\nz1 | 20\nz2 | 60\nm | 3\nz1 | 18\nz2 | 72", [80, 135]],
  "only the second design is helical": [
    "Hoist\nModule | 2\nz1 | 20\nz2 | 60\nTrolley\nHelix angle | 60\nModule | 3\nz1 | 18\nz2 | 72",
    [80, 270],
  ],
  "stages in the labels": [
    `Stage 1 pinion teeth | 20
     Stage 1 gear teeth | 60
     Stage 1 module | 2.5
     Stage 2 pinion teeth | 18
     Stage 2 gear teeth | 72
     Stage 2 module | 3`,
    [100, 135],
  ],
  "results that repeat the inputs": [
    "Input\nz1 | 20\nz2 | 60\nm | 2\n\nResults\nz1 | 20\nz2 | 60\nd1 | 40\nd2 | 120",
    [80],
  ],
  "teeth over the gears' names": ["Module | 2\nNumber of teeth\nPinion | 20\nWheel | 60", [80]],
  "pinions before their wheels": [
    "Module | 2\nPinion teeth | 20\nPinion teeth | 18\nWheel teeth | 60\nWheel teeth | 72",
    /not as whole designs/,
  ],
};

export const WORKSHEETS = {
  "the chosen value under its trial": [
    `INPUT | | | TEETH
     Power, kW | 5 | | module m | 3
     Speed n1, rpm | 960 | | pinion teeth z1 | 24.39
     Ratio u | 3.1 | | | 24
     | | | wheel teeth z2 | 76
     | | | face width b | 45`,
    [150],
  ],
  "the same with no gap between the blocks": [
    `Power, kW | 5 | module m | 2.73
     Speed, rpm | 960 | | 3
     Ratio u | 3.1 | pinion teeth z1 | 24.39
     Life, h | 9000 | | 24
     | | wheel teeth z2 | 76`,
    [150],
  ],
  "a row that says the value is accepted": [
    `Модуль | m | 2,73 | мм
     принимаем | | 3 | мм
     Число зубьев шестерни | z1 | 24,39
     Принимаем | z1 | 24
     Число зубьев колеса | z2 | 74,4
     принимаем | | 76`,
    [150],
  ],
  "calculated and chosen in the labels": [
    `Module (calculated) | 2.73 | mm
     Module (chosen) | 3 | mm
     Pinion teeth, calculated | 24.39
     Pinion teeth, chosen | 24
     Wheel teeth, calculated | 75
     Wheel teeth, chosen | 76`,
    [150],
  ],
  "the least module, and the standard one": ["Minimum module | 1.2\nStandard module | 3\nz1 | 24\nz2 | 76", [150]],
  "Ukrainian trials": [
    `Розрахунковий модуль | 2,73
     Прийнятий модуль | 3
     Розрахункове число зубів шестерні | 24,39
     Прийняте число зубів шестерні | 24
     Число зубів колеса | 76`,
    [150],
  ],
  "columns of calculated and chosen values": [
    `Quantity | Calculated | Chosen
     Module | 2.73 | 3
     z1 | 24.39 | 24
     z2 | 74.4 | 76
     Face width | 43.2 | 45`,
    [150],
  ],
  "the chosen value beside its trial": ["m | 3\nz1 | 24.39 | 24\nz2 | 76\nb | 45", [150]],
  "every trial beside its chosen value": ["m | 2.73 | 3\nz1 | 24.39 | 24\nz2 | 74.4 | 76\nb | 43.2 | 45", [150]],
  "an arrow between them": ["m | 2.73 | -> | 3\nz1 | 24.39 | take | 24\nz2 | 76", [150]],
  "the same label twice": ["module | 2.73\nmodule | 3\nz1 | 24.39\nz1 | 24\nz2 | 76", [150]],
  "a whole trial for the wheel": ["m | 3\nz1 | 24\nz2 | 75\n| 76", [150]],
  "a whole trial under the same label": ["m | 3\nz1 | 24\nz2 | 75\nz2 | 76", /both look like z2/],
  "a trial with no choice": ["m | 3\nz1 | 24.39\nz2 | 76", [null]],
  "trials in a table of pairs": ["m calc | m | z1 calc | z1 | z2\n2.73 | 3 | 24.39 | 24 | 76", [150]],
  "values before their units and labels": [
    `3 | mm | Module
     24 | | Pinion teeth
     76 | | Wheel teeth
     45 | mm | Face width`,
    [150],
  ],
  "values first, in two blocks, with a trial": [
    `5 | kW | Power | | 3 | mm | Module
     960 | rpm | Speed | | 24.39 | | Pinion teeth
     | | | | 24
     | | | | 76 | | Wheel teeth`,
    [150],
  ],
  "symbol, value, unit and description": [
    `mn | 3 | mm | Normal module
     Zp | 24 | - | Number of teeth on the pinion
     Tg | 76 | - | Number of teeth on the gear
     fw | 45 | mm | Face width`,
    [150],
  ],
  "label, value, unit and symbol": [
    `Module | 0.3 | cm | m
     Teeth | 24 | | z1
     Teeth | 76 | | z2
     Face width | 45 | mm | b`,
    [150],
  ],
  "the unit before the value, in three blocks": [
    `Power | kW | 5 | | z1 | - | 24 | | Module | cm | 0.3
     Speed | rpm | 960 | | z2 | - | 76 | | Width | mm | 45`,
    [150],
  ],
  "blocks of two kinds, one far from its labels": [
    `Spur gear calculation
     Pinion teeth | | | 24 | | 3 | mm | module
     Wheel teeth | | | 76 | | 45 | mm | face width
     Power, kW | | | 5 | | 20 | deg | pressure angle`,
    [150],
  ],
};

export const PLANETARY_SETS = {
  "a set to a row": [
    `Stage | Sun teeth (Ns) | Planet teeth (Np) | Ring teeth (Nr) | Module | Face width | Torque (Nm) | rpm
     1 | 20 | 40 | 100 | 1 | 12 | 6 | 1500
     2 | 24 | 30 | 84 | 2 | 20 | 36 | 250`,
    [30, 54],
  ],
  "the ring first, with the number of planets": [
    "Ring | No. of planets | Planet | Sun | m\n100 | 3 | 40 | 20 | 2",
    [60],
  ],
  "a count of planets beside their teeth": [
    "Sun gear teeth | Planet gear teeth | Planet count | Annulus teeth | Module\n20 | 40 | 3 | -100 | 2",
    [60],
  ],
  "symbols alone": ["zs | zp | zr | m\n20 | 40 | 100 | 2", [60]],
  "American symbols": ["Ns | Np | Nr | DP | Face (in)\n20 | 40 | 100 | 10 | 1", [76.2]],
  "GOST's symbols": ["Вариант | za | zg | zb | nw | m\n1 | 18 | 45 | 108 | 3 | 2", [63]],
  "gears 1, 2 and 3 that add up": ["z1 | z2 | z3 | m\n20 | 40 | 100 | 2", [60]],
  "a Russian worksheet": [
    `Планетарный редуктор
     Число зубьев солнечного колеса | 18
     Число зубьев сателлита | 45
     Число зубьев корончатого колеса | 108
     Число сателлитов | 3
     Модуль, мм | 2,5`,
    [78.75],
  ],
  "Ukrainian headers": ["Зубів сонячної шестерні | Зубів сателіта | Зубів епіцикла | Модуль\n18 | 45 | 108 | 2", [63]],
  "a row for each gear": [
    `Gear | Qty | Teeth | Module | Width
     Ring gear | 1 | 100 | 1 | 14
     Sun gear | 1 | 20 | 1 | 14
     Planet gear | 3 | 40 | 1 | 12
     Carrier | 1`,
    [30],
  ],
  "two stages, a row for each gear": [
    `Ступень | Колесо | z | m
     1 | Солнце | 20 | 1
     1 | Сателлит | 40 | 1
     1 | Эпицикл | 100 | 1
     2 | Солнце | 24 | 2
     2 | Сателлит | 30 | 2
     2 | Эпицикл | 84 | 2`,
    [30, 54],
  ],
  "a row for each planet": ["Part | z | m\nSun | 20 | 1\nPlanet 1 | 40 | 1\nPlanet 2 | 40 | 1\nRing | 100 | 1", [30]],
  "a column for each gear": [
    "| Sun | Planet | Ring\nTeeth | 20 | 40 | 100\nModule | 1 | 1 | 1\nWidth | 14 | 12 | 14",
    [30],
  ],
  "a card for each gear": ["Module | 2\n\nSun\nTeeth | 20\nPlanet\nTeeth | 40\nRing\nTeeth | 100", [60]],
  "a set between two pairs": [
    `Gear | Teeth | Module
     Motor pinion | 15 | 1
     Wheel | 45 | 1
     Sun | 20 | 2
     Planet | 40 | 2
     Ring | 100 | 2
     Final pinion | 16 | 4
     Final wheel | 80 | 4`,
    [30, 60, 192],
  ],
  "a table of sets beside a table of pairs": [
    "z1 | z2 | m | | Sun | Planet | Ring | Module\n20 | 60 | 2 | | 24 | 30 | 84 | 2",
    [80, 54],
  ],
  "stepped planets": ["Part | z | m\nSun | 20 | 1\nPlanet A | 40 | 1\nPlanet B | 18 | 1\nRing | 78 | 1", [null]],
  "no planet": ["Sun teeth | Ring teeth | Module\n20 | 100 | 1", /No column gives planet/],
};

export const KEPT_SHEETS = { ...GEAR_LISTS, ...TRAINS, ...SIDE_BY_SIDE, ...CARDS, ...WORKSHEETS };
