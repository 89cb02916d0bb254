/** The golden cases that our own method modules are tested on. Not shipped. */
@NullMarked
package org.winnow.golden;

import org.jspecify.annotations.NullMarked;
