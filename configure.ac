AC_PREREQ([2.69])
AC_INIT([abelia], [1.1])
AC_CONFIG_SRCDIR([engine/search/search.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.15 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

# The search gains from -O3. Flags that the user gives are left alone.
: "${CFLAGS=-g -O3}"
AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_AWK
m4_ifndef([PKG_PROG_PKG_CONFIG],
  [m4_fatal([the macros of pkg-config are missing: install the package pkg-config])])
PKG_PROG_PKG_CONFIG

dnl ABELIA_MISSING(WHAT, DEBIAN PACKAGE, HOMEBREW PACKAGE)
AC_DEFUN([ABELIA_MISSING],
  [AC_MSG_ERROR([$1 is missing: install the package $2 (Homebrew: $3)])])

AC_SEARCH_LIBS([cos], [m])

AC_CHECK_HEADER([gmp.h], [], [ABELIA_MISSING([GMP], [libgmp-dev], [gmp])])
AC_SEARCH_LIBS([__gmpz_init], [gmp], [], [ABELIA_MISSING([GMP], [libgmp-dev], [gmp])])

AC_CHECK_HEADER([expat.h], [], [ABELIA_MISSING([expat], [libexpat1-dev], [expat])])
AC_SEARCH_LIBS([XML_ParserCreate], [expat], [], [ABELIA_MISSING([expat], [libexpat1-dev], [expat])])

AC_SEARCH_LIBS([iconv_open], [iconv], [], [ABELIA_MISSING([iconv], [libc6-dev], [libiconv])])

AC_CHECK_HEADER([utf8proc.h], [], [ABELIA_MISSING([utf8proc], [libutf8proc-dev], [utf8proc])])
AC_SEARCH_LIBS([utf8proc_map], [utf8proc], [],
  [ABELIA_MISSING([utf8proc], [libutf8proc-dev], [utf8proc])])

AC_CHECK_HEADER([archive.h], [], [ABELIA_MISSING([libarchive], [libarchive-dev], [libarchive])])
AC_SEARCH_LIBS([archive_read_new], [archive], [],
  [ABELIA_MISSING([libarchive], [libarchive-dev], [libarchive])])

PKG_CHECK_MODULES([XML], [libxml-2.0], [], [ABELIA_MISSING([libxml2], [libxml2-dev], [libxml2])])
CPPFLAGS="$XML_CFLAGS $CPPFLAGS"
LIBS="$XML_LIBS $LIBS"

# Only the program links the terminal's libraries; the engine and its tests do without.
abelia_LIBS=$LIBS
abelia_CPPFLAGS=$CPPFLAGS
PKG_CHECK_MODULES([NCURSES], [ncursesw], [], [NCURSES_LIBS=-lncursesw])
LIBS="$NCURSES_LIBS $LIBS"
CPPFLAGS="$NCURSES_CFLAGS $CPPFLAGS"
AC_CHECK_HEADER([curses.h], [], [ABELIA_MISSING([ncurses], [libncurses-dev], [ncurses])])
AC_CHECK_FUNC([setcchar], [],
  [ABELIA_MISSING([ncurses for wide characters], [libncurses-dev], [ncurses])])

# libedit's imitation of readline lacks this function.
AC_CHECK_HEADER([readline/readline.h], [],
  [ABELIA_MISSING([GNU readline], [libreadline-dev], [readline])], [#include <stdio.h>])
AC_CHECK_LIB([readline], [rl_callback_sigcleanup], [],
  [ABELIA_MISSING([GNU readline 7 or later (libedit will not do)], [libreadline-dev], [readline])])
LIBS=$abelia_LIBS
CPPFLAGS=$abelia_CPPFLAGS

PKG_CHECK_MODULES([CUNIT], [cunit], [],
  [AC_MSG_WARN([CUnit is missing, and make check needs it: install the package libcunit1-dev (Homebrew: cunit)])])

# $datadir is $datarootdir, which is under $prefix.
abelia_datadir=$(test "$prefix" != NONE || prefix=$ac_default_prefix
  eval "datadir=\"$datadir\""; eval "echo \"$datadir\"")
AC_DEFINE_UNQUOTED([PKGDATADIR], ["$abelia_datadir/$PACKAGE"], [Where abelia.html is installed.])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
