/* page.css, which the build compiles in. It ends in a zero. */
#ifndef SRC_TEACH_HANDOUT_PAGE_PARTS_H
#define SRC_TEACH_HANDOUT_PAGE_PARTS_H

extern const unsigned char HANDOUT_STYLE[];

#endif
