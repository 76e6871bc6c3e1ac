#!/usr/bin/python3
"""Fit the polynomials of the Hankel kernel. Needs mpmath.

    build-aux/fit-hankel.py | clang-format > src/kernel/hankel-tables.h
"""
from typing import Any, Callable

import mpmath as mp

SPLIT = 6
WIDEST_PHASE = 3.21  # pi, and H1's phase correction at SPLIT
Function = Callable[[Any], Any]


def scaled_hankel(order: int, inverse_square: Any) -> Any:
    x = 1 / mp.sqrt(inverse_square)
    return mp.hankel1(order, x) * mp.sqrt(x) * mp.expj((2 * order + 1) * mp.pi / 4 - x)


def small_argument(z: Any) -> Any:
    return SPLIT * mp.sqrt((z + 1) / 2)


def smooth_part_of_y0(z: Any) -> Any:
    x = small_argument(z)
    return mp.bessely(0, x) - 2 / mp.pi * mp.log(x) * mp.besselj(0, x)


def smooth_part_of_y1(z: Any) -> Any:
    x = small_argument(z)
    return (mp.bessely(1, x) - 2 / mp.pi * (mp.log(x) * mp.besselj(1, x) - 1 / x)) / x


# Name, meaning, function, interval, terms in double and in single precision.
FITS: list[tuple[str, str, Function, tuple[float, float], int, int]] = [
    ("modulus0", "|H0(x)| √x, in 1/x²",
     lambda v: abs(scaled_hankel(0, v)), (0, SPLIT**-2), 10, 3),
    ("phase0", "(arg H0(x) − x + π/4) x, in 1/x²",
     lambda v: mp.arg(scaled_hankel(0, v)) / mp.sqrt(v), (0, SPLIT**-2), 10, 3),
    ("modulus1", "|H1(x)| √x, in 1/x²",
     lambda v: abs(scaled_hankel(1, v)), (0, SPLIT**-2), 10, 3),
    ("phase1", "(arg H1(x) − x + 3π/4) x, in 1/x²",
     lambda v: mp.arg(scaled_hankel(1, v)) / mp.sqrt(v), (0, SPLIT**-2), 10, 3),
    ("cosine", "cos r, in r²",
     lambda v: mp.cos(mp.sqrt(v)), (0, WIDEST_PHASE**2), 10, 7),
    ("sine", "sin r / r, in r²",
     lambda v: mp.sinc(mp.sqrt(v)), (0, WIDEST_PHASE**2), 10, 6),
    ("j0", "J0(x), in z = 2 (x / SPLIT)² − 1",
     lambda z: mp.besselj(0, small_argument(z)), (-1, 1), 13, 8),
    ("y0", "Y0(x) − (2/π) ln x J0(x), in z", smooth_part_of_y0, (-1, 1), 13, 9),
    ("j1", "J1(x) / x, in z",
     lambda z: mp.besselj(1, small_argument(z)) / small_argument(z), (-1, 1), 13, 8),
    ("y1", "(Y1(x) − (2/π) (ln x J1(x) − 1/x)) / x, in z", smooth_part_of_y1, (-1, 1), 13, 9),
    ("log", "ln m / f, in f², where f = (m − 1) / (m + 1) and m is from √½ to √2",
     lambda v: 2 * mp.atanh(mp.sqrt(v)) / mp.sqrt(v), (0, 0.0295), 7, 3),
]


def main() -> None:
    mp.mp.dps = 50
    print("/* Chebyshev fits, highest power first. Written by build-aux/fit-hankel.py. */")
    print(f"#pragma once\n\n#define SPLIT {SPLIT}")
    for name, meaning, function, interval, double_terms, single_terms in FITS:
        print(f"\n/* {meaning} */")
        for kind, terms, digits, suffix in (("double", double_terms, 17, ""),
                                            ("float", single_terms, 9, "F")):
            fit = mp.chebyfit(function, interval, terms)
            values = ", ".join(f"{float(c):.{digits - 1}e}{suffix}" for c in fit)
            print(f"static const {kind} {name}_{kind}[] = {{ {values} }};")


if __name__ == "__main__":
    main()
