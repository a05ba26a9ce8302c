/** Unrooted gene trees, their rearrangements, and what data can say of those. */
@NullMarked
package org.bestmatch.genetree.topology;

import org.jspecify.annotations.NullMarked;
