/* Precompiled under -Db_pch=true: parsing these takes most of the time of a small file. */
#include <gio/gio.h>
