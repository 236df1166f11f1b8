//! The pictures that a device is checked on. The engine's tests print these rows if the CPU does
//! not give them.

use super::{Kind, Known};

#[rustfmt::skip]
pub(super) const ALL: &[Known] = &[
    Known {
        kind: Kind::Plain,
        link: "re=-0.6&im=0.55&zoom=7&iter=200",
        counts: &[7, 7, 8, 9, 10, 27, 7, 8, 9, 45, 68, 0, 8, 9, 31, 0, 0, 0, 12, 11, 0, 0, 0, 0],
        colours: [
            0x163d7d, 0x174181, 0x1d4a8c, 0x4f95c6, 0x62b0d6, 0xcdc9b0,
            0x184486, 0x1d4b8e, 0x5ba3ce, 0xd8a352, 0xbc5c26, 0x070a12,
            0x24569b, 0x3e83bb, 0xd3c3a0, 0x070a12, 0x070a12, 0x070a12,
            0x95c1c9, 0x89b7c2, 0x070a12, 0x070a12, 0x070a12, 0x070a12,
        ],
    },
    Known {
        kind: Kind::Perturbed,
        link: "re=0&im=1&zoom=2e59&iter=2000",
        counts: &[
            161, 161, 162, 163, 164, 166, 161, 161, 162, 164, 165, 167,
            161, 162, 163, 168, 170, 169, 161, 161, 162, 164, 165, 169,
        ],
        colours: [
            0x7f235c, 0x80245d, 0x84275d, 0x862960, 0x892d63, 0x8c366a,
            0x7e235c, 0x80255d, 0x852a60, 0x8a3368, 0x8e396c, 0x943663,
            0x7d235c, 0x7f275f, 0x822960, 0x842355, 0x822550, 0x892854,
            0x7d235c, 0x7e245c, 0x81235c, 0x85235b, 0x8b2b61, 0x882656,
        ],
    },
    Known {
        kind: Kind::Traced,
        link: "f=custom&expr=z^3+0.2sin(z)+c&re=0.3&im=0.6&zoom=3&iter=60",
        counts: &[5, 14, 0, 5, 4, 4, 7, 18, 0, 7, 5, 4, 9, 0, 0, 24, 5, 4, 6, 0, 0, 8, 5, 4],
        colours: [
            0x2d508a, 0x9ec3c6, 0x070a12, 0x153570, 0x0d2860, 0x0c245a,
            0x2f5fa1, 0xb1c7c0, 0x070a12, 0x376bad, 0x0e2b65, 0x0d255b,
            0x6ca6b9, 0x070a12, 0x070a12, 0x6799a8, 0x0e2c65, 0x0d255b,
            0x5198b4, 0x070a12, 0x070a12, 0x6caac0, 0x0e2b65, 0x0d275d,
        ],
    },
    Known {
        kind: Kind::TracedPerturbed,
        link: "re=0&im=1&zoom=1e20&iter=500",
        counts: &[
            60, 65, 59, 58, 57, 56, 61, 72, 62, 59, 57, 56,
            64, 62, 60, 58, 57, 57, 62, 61, 59, 58, 57, 57,
        ],
        colours: [
            0xfff3d2, 0xffe0aa, 0xfcf3d4, 0xf4f2d7, 0xf0f1d8, 0xeff2da,
            0xffe9c0, 0xca9c56, 0xe7d6b1, 0xefeacf, 0xf0f0d7, 0xeff1d9,
            0xeddab1, 0xf5e9c7, 0xefe9cb, 0xefecd2, 0xf0f0d7, 0xeff1d9,
            0xeedfbb, 0xebdebc, 0xf0ecd1, 0xf1efd5, 0xf0f0d7, 0xeff1d9,
        ],
    },
    Known {
        kind: Kind::TracedExtended,
        link: "re=0&im=1&zoom=1e50&iter=500",
        counts: &[
            139, 141, 139, 137, 136, 136, 140, 143, 142, 138, 137, 136,
            142, 143, 140, 138, 137, 136, 142, 140, 138, 138, 137, 136,
        ],
        colours: [
            0x7f2e64, 0x702861, 0x742860, 0x84225b, 0x892459, 0x8b2759,
            0x7a3569, 0x68235c, 0x581f54, 0x7b2159, 0x86235a, 0x892659,
            0x6b245d, 0x561f55, 0x702158, 0x7d2159, 0x852259, 0x882559,
            0x622157, 0x6b2157, 0x792159, 0x802159, 0x852259, 0x882559,
        ],
    },
    Known {
        kind: Kind::Buddhabrot,
        link: "colouring=buddhabrot&iter=100",
        counts: &[],
        colours: [
            0x000102, 0x010205, 0x030a19, 0x0c2858, 0x071837, 0x010309,
            0x000103, 0x030814, 0x12458c, 0x1453a0, 0x13468f, 0x040b1c,
            0x000103, 0x030814, 0x13468e, 0x1453a0, 0x12458d, 0x040b1c,
            0x000102, 0x010205, 0x030a19, 0x0c2858, 0x071836, 0x010309,
        ],
    },
    Known {
        kind: Kind::Solid("mandelbulb"),
        link: "f=mandelbulb",
        counts: &[],
        colours: [
            0x272f45, 0x2d364e, 0x303454, 0x201f3a, 0x2e364e, 0x272f45,
            0x272e42, 0x6e6472, 0x473873, 0xd09b75, 0x5c2a4c, 0x272e42,
            0x252c3e, 0x582f53, 0xaa5927, 0x21203b, 0x171726, 0x252b3e,
            0x222738, 0x282f43, 0x692646, 0x241328, 0x292f43, 0x212738,
        ],
    },
    Known {
        kind: Kind::Solid("mandelbox"),
        link: "f=mandelbox",
        counts: &[],
        colours: [
            0x272e44, 0x2d364d, 0x5f949e, 0x333d57, 0x2d364d, 0x262e43,
            0x293046, 0x377972, 0x3b8074, 0x276262, 0x3e5669, 0x283046,
            0x262c3e, 0x347a72, 0x529689, 0x326164, 0x30384f, 0x252c3e,
            0x222738, 0x282f43, 0x30384e, 0x1c363d, 0x293043, 0x212738,
        ],
    },
    Known {
        kind: Kind::Solid("menger"),
        link: "f=menger",
        counts: &[],
        colours: [
            0x272e44, 0x2d364d, 0xe0cb9f, 0xd0bea4, 0x2d364d, 0x262e43,
            0x293046, 0xd9c393, 0xd9d2bf, 0x865a23, 0x635952, 0x283046,
            0x262c3e, 0xd8bc81, 0xbecbc6, 0x1e1610, 0x30384f, 0x252c3e,
            0x222738, 0x282f43, 0x30384e, 0x604938, 0x293043, 0x212738,
        ],
    },
    Known {
        kind: Kind::Solid("quaternion"),
        link: "f=quaternion",
        counts: &[],
        colours: [
            0x272f45, 0x2d364e, 0xb0b7c0, 0x343e58, 0x2e364e, 0x272f45,
            0x272e42, 0xd3c6a7, 0xb2a892, 0xae935e, 0x313951, 0x272e42,
            0x252c3e, 0x30384e, 0xa49a85, 0xb1a080, 0x959390, 0x252b3e,
            0x222738, 0x282f43, 0x30384d, 0x2f374d, 0x292f43, 0x212738,
        ],
    },
    Known {
        kind: Kind::Solid("sierpinski"),
        link: "f=sierpinski",
        counts: &[],
        colours: [
            0x252d42, 0x2c344b, 0x323b54, 0x323c55, 0x2c354b, 0x252d41,
            0x283146, 0x333d56, 0xe0c991, 0xd07c33, 0x323c55, 0x283046,
            0x2a3248, 0x333c56, 0xdc923a, 0x504850, 0xd7b16f, 0x293248,
            0x23283a, 0xd9a969, 0xe4c481, 0xe1d2a4, 0x293044, 0x22283a,
        ],
    },
    Known {
        kind: Kind::DeepSolid,
        link: "f=menger&target=1,1,1&distance=1e-20",
        counts: &[],
        colours: [0; 24],
    },
    Known {
        kind: Kind::Paths,
        link: "f=mandelbulb&bounces=2",
        counts: &[],
        colours: [0; 24],
    },
];
