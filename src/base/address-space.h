/* Living under `ulimit -v` or `ulimit -d`.
 *
 * OpenBLAS maps a large buffer for each thread, some before main, and if one is refused it tries
 * again for ever. So a program that links this file checks the limit before any library starts. It
 * runs with fewer threads if they would take too much, and exits with status 2 if one does not fit.
 * Then it has OpenBLAS map every buffer that it will need. */
#pragma once

/* The bytes that may still be mapped; infinity without a limit. */
double sc_address_space_get_room (void);
