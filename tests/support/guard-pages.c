/* A malloc for LD_PRELOAD that ends each larger block at an unreadable page. It shows reads past an
 * array inside OpenBLAS, which AddressSanitizer does not see. Addresses are never used twice. */
#include <errno.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#define PAGE ((size_t) 4096)
#define GUARD (16 * PAGE) /* longer than a column of any matrix in the tests */
#define ARENA ((size_t) 256 << 30)
#define SMALLEST_GUARDED 512
#define ALIGNMENT 16
#define RESERVED (MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE)

/* glibc's own allocator, which has no header under these names. */
void *__libc_calloc (size_t count, size_t size);
void *__libc_realloc (void *block, size_t size);
void *__libc_memalign (size_t alignment, size_t size);
void __libc_free (void *block);

typedef struct {
  size_t size, mapped;
} Header;

static char *arena;
static atomic_size_t used;

__attribute__ ((constructor)) static void
reserve_arena (void) {
  arena = mmap (NULL, ARENA, PROT_NONE, RESERVED, -1, 0);
  if (arena == MAP_FAILED)
    abort ();
}

static size_t
round_up (size_t size, size_t unit) {
  return (size + unit - 1) / unit * unit;
}

static int
wants_guard (size_t size) {
  return arena != NULL && size >= SMALLEST_GUARDED;
}

static int
is_guarded (const void *block) {
  return arena != NULL && (uintptr_t) block - (uintptr_t) arena < ARENA;
}

/* Fresh pages, so the block is zeroed. */
static void *
allocate_guarded (size_t size, size_t alignment) {
  size_t padded = round_up (size, alignment), mapped = round_up (padded + sizeof (Header), PAGE);
  size_t offset = atomic_fetch_add (&used, mapped + GUARD);
  if (offset + mapped + GUARD > ARENA ||
      mprotect (arena + offset, mapped, PROT_READ | PROT_WRITE) != 0)
    abort ();
  Header *block = (void *) (arena + offset + mapped - padded);
  block[-1] = (Header){ size, mapped };
  return block;
}

void *
malloc (size_t size) {
  return wants_guard (size) ? allocate_guarded (size, ALIGNMENT) : __libc_realloc (NULL, size);
}

void *
calloc (size_t nmemb, size_t size) {
  return wants_guard (nmemb * size) ? allocate_guarded (nmemb * size, ALIGNMENT)
                                    : __libc_calloc (nmemb, size);
}

/* An alignment above a page only asks for huge pages, and would hide the block's end. */
int
posix_memalign (void **memptr, size_t alignment, size_t size) {
  *memptr = wants_guard (size) ? allocate_guarded (size, alignment > PAGE ? 64 : alignment)
                               : __libc_memalign (alignment, size);
  return *memptr != NULL ? 0 : ENOMEM;
}

void
free (void *ptr) {
  if (!is_guarded (ptr)) {
    __libc_free (ptr);
    return;
  }
  Header *header = (Header *) ptr - 1;
  char *start = (char *) header - (uintptr_t) header % PAGE;
  if (mmap (start, header->mapped, PROT_NONE, RESERVED | MAP_FIXED, -1, 0) == MAP_FAILED)
    abort ();
}

void *
realloc (void *ptr, size_t size) {
  if (!is_guarded (ptr))
    return __libc_realloc (ptr, size);
  size_t old_size = ((Header *) ptr)[-1].size;
  void *moved = allocate_guarded (size, ALIGNMENT);
  memcpy (moved, ptr, old_size < size ? old_size : size);
  free (ptr);
  return moved;
}
