/* The examples, each with a picture and a line on what to notice. It activates "win.example". */
#pragma once

#include "app/widgets.h"

#define SC_TYPE_GALLERY_PAGE (sc_gallery_page_get_type ())
G_DECLARE_FINAL_TYPE (ScGalleryPage, sc_gallery_page, SC, GALLERY_PAGE, AdwBin)
