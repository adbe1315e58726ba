/* Pairs of binary sequences, written by obzcp. */
#pragma once

#include <stdint.h>

static const int8_t obzcp_5_0_a[5] = {
    -1, -1, -1,  1, -1,
};
static const int8_t obzcp_5_0_b[5] = {
     1,  1, -1,  1, -1,
};
