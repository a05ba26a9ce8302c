/** Where genes lie on their chromosomes. */
@NullMarked
package org.bestmatch.data.order;

import org.jspecify.annotations.NullMarked;
