/** Rooted trees as flat arrays, and the queries on them. */
@NullMarked
package org.bestmatch.data.tree;

import org.jspecify.annotations.NullMarked;
