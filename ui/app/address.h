/* Where the user is, as the part of a URL after its #: lesson=search&slide=3, or
 * walk=2013&word=pell. abelia(1) lists the keys. None of them reads or writes a file. */
#ifndef UI_APP_ADDRESS_H
#define UI_APP_ADDRESS_H

#include "ui/app/explorer.h"

typedef struct {
    const char *whole;
    /* The same while the user only takes steps, so that Back need not undo each of those. */
    const char *stop;
} Address;

Address address_of(const Explorer *explorer);
/* A fault in the address becomes a notice. */
void address_open(Explorer *explorer, const char *address);

#endif
