/* Walks the model space of a DXF file, and the blocks that it inserts. */
#include "formats/outline/dxf.h"

#include "formats/outline/readers.h"

#define MOST_REREAD_GROUPS 3e7 /* with every repetition of a block */

enum {
  LAYER_FROZEN = 1,
  BLOCK_EXTERNAL = 4
};

typedef struct {
  ScDrawing *drawing;
  GHashTable *blocks,
      *layers; /* their records, by name in upper case; only layers that are hidden */
  double groups_read;
} Reader;

static gboolean walk (Reader *reader, const ScDxfGroup *record, const cairo_matrix_t *matrix,
                      int depth, GError **error);

static const ScDxfGroup *
look_up (GHashTable *table, const char *name) {
  g_autofree char *key = g_ascii_strup (name, -1);
  return g_hash_table_lookup (table, key);
}

static void
enter_by_name (GHashTable *table, const ScDxfGroup *record) {
  g_hash_table_insert (table, g_ascii_strup (sc_dxf_get_text (record, 2, ""), -1),
                       (gpointer) record);
}

/* A layer that is switched off has a negative colour. */
static gboolean
is_hidden_layer (const ScDxfGroup *record) {
  return sc_dxf_is (record, "LAYER") && (sc_dxf_get_integer (record, 62, 0) < 0 ||
                                         (sc_dxf_get_integer (record, 70, 0) & LAYER_FROZEN) != 0);
}

static gboolean
insert (Reader *reader, const ScDxfGroup *record, const cairo_matrix_t *outer, int depth,
        GError **error) {
  const ScDxfGroup *block = look_up (reader->blocks, sc_dxf_get_text (record, 2, ""));
  if (block == NULL || (sc_dxf_get_integer (block, 70, 0) & BLOCK_EXTERNAL) != 0) {
    sc_drawing_skip (reader->drawing, _ ("blocks that are not in the file"));
    return TRUE;
  }
  ScPoint at = sc_dxf_get_point (record, 10), base = sc_dxf_get_point (block, 10);
  ScPoint scale = { sc_dxf_get_number (record, 41, 1), sc_dxf_get_number (record, 42, 1) };
  ScPoint spacing = { sc_dxf_get_number (record, 44, 0), sc_dxf_get_number (record, 45, 0) };
  int columns = MAX (1, sc_dxf_get_integer (record, 70, 1));
  int rows = MAX (1, sc_dxf_get_integer (record, 71, 1));
  cairo_matrix_t grid = sc_dxf_get_plane (record, sc_dxf_get_number (record, 30, 0));
  cairo_matrix_multiply (&grid, &grid, outer);
  cairo_matrix_translate (&grid, at.x, at.y);
  cairo_matrix_rotate (&grid, sc_dxf_get_number (record, 50, 0) * G_PI / 180);
  const ScDxfGroup *first = sc_dxf_next (block);
  reader->groups_read += (double) (first - block);
  for (int row = 0; row < rows; row++)
    for (int column = 0; column < columns; column++) {
      cairo_matrix_t matrix = grid;
      cairo_matrix_translate (&matrix, column * spacing.x, row * spacing.y);
      cairo_matrix_scale (&matrix, scale.x, scale.y);
      cairo_matrix_translate (&matrix, -base.x, -base.y);
      if (!sc_drawing_visit (reader->drawing, depth + 1, error))
        return sc_fail_on_line (error, record->line);
      if (!walk (reader, first, &matrix, depth + 1, error))
        return FALSE;
    }
  return TRUE;
}

/* In a block, layer 0 stands for that of the INSERT. */
static gboolean
is_hidden (const Reader *reader, const ScDxfGroup *record, int depth) {
  const char *layer = sc_dxf_get_text (record, 8, "0");
  return sc_dxf_get_integer (record, 60, 0) == 1 ||
         ((depth == 0 || !g_str_equal (layer, "0")) && look_up (reader->layers, layer) != NULL);
}

static gboolean
read_record (Reader *reader, const ScDxfGroup *record, const cairo_matrix_t *matrix, int depth,
             GError **error) {
  gboolean inserts = sc_dxf_is (record, "INSERT"), vertex = sc_dxf_is (record, "VERTEX");
  if ((inserts || vertex || sc_dxf_is_drawn (record)) && !sc_dxf_check_numbers (record, error))
    return FALSE;
  if (vertex || sc_dxf_is (record, "SEQEND") || sc_dxf_is (record, "VIEWPORT"))
    return TRUE;
  if (depth == 0 && sc_dxf_get_integer (record, 67, 0) == 1) {
    sc_drawing_skip (reader->drawing, _ ("entities in paper space"));
  } else if (is_hidden (reader, record, depth)) {
    sc_drawing_skip (reader->drawing, _ ("hidden entities"));
  } else if (inserts) {
    return insert (reader, record, matrix, depth, error);
  } else if (!sc_dxf_is_drawn (record)) {
    sc_drawing_skip (reader->drawing, record->text);
  } else {
    g_autoptr (GArray) chain = sc_chain_new ();
    gboolean closed;
    if (!sc_dxf_read_entity (record, chain, &closed, error) ||
        !sc_drawing_add (reader->drawing, chain, matrix, closed ? SC_PIECE_CLOSED : SC_PIECE_OPEN,
                         error))
      return sc_fail_on_line (error, record->line);
  }
  return TRUE;
}

/* The entities from this one to the end of their block or section. */
static gboolean
walk (Reader *reader, const ScDxfGroup *record, const cairo_matrix_t *matrix, int depth,
      GError **error) {
  for (; !sc_dxf_is (record, "ENDSEC") && !sc_dxf_is (record, "ENDBLK");
       record = sc_dxf_next (record)) {
    if (sc_dxf_is (record, "EOF"))
      return sc_fail (
          error, SC_ERROR_INPUT,
          _ ("line %d: the file ends before its entities do; it may have been cut short."),
          record->line);
    reader->groups_read += (double) (sc_dxf_next (record) - record);
    if (reader->groups_read > MOST_REREAD_GROUPS)
      return sc_fail (error, SC_ERROR_LIMIT,
                      _ ("line %d: the blocks expand to more than the limit of %.0f groups."),
                      record->line, MOST_REREAD_GROUPS);
    if (!sc_drawing_visit (reader->drawing, depth, error))
      return sc_fail_on_line (error, record->line);
    if (!read_record (reader, record, matrix, depth, error))
      return FALSE;
  }
  return TRUE;
}

gboolean
sc_read_dxf (const char *text, ScDrawing *drawing, GError **error) {
  g_autofree char *copy = g_strdup (text);
  g_autoptr (GArray) groups = sc_dxf_split (copy, error);
  if (groups == NULL)
    return FALSE;
  g_autoptr (GHashTable) blocks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) layers = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  const ScDxfGroup *entities = NULL;
  for (const ScDxfGroup *record = &g_array_index (groups, ScDxfGroup, 0);
       !sc_dxf_is (record, "EOF"); record = sc_dxf_next (record))
    if (sc_dxf_is (record, "BLOCK"))
      enter_by_name (blocks, record);
    else if (is_hidden_layer (record))
      enter_by_name (layers, record);
    else if (sc_dxf_is (record, "SECTION") &&
             g_ascii_strcasecmp (sc_dxf_get_text (record, 2, ""), "ENTITIES") == 0)
      entities = sc_dxf_next (record);
  if (entities == NULL)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("the DXF file has no ENTITIES section; it may have been cut short."));
  cairo_matrix_t identity;
  cairo_matrix_init_identity (&identity);
  return walk (&(Reader){ drawing, blocks, layers, 0 }, entities, &identity, 0, error);
}
