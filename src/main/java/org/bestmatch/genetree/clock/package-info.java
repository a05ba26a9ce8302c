/** What the lengths of a gene tree say of its root, and of the ages of its events. */
@NullMarked
package org.bestmatch.genetree.clock;

import org.jspecify.annotations.NullMarked;
