/* export --into: all that Walnut needs to prove statements about ρ, as a folder to lay over its
 * own. */
#ifndef SRC_COMMANDS_KIT_H
#define SRC_COMMANDS_KIT_H

#include "src/commands/job.h"

Status export_kit(Job *job);

#endif
