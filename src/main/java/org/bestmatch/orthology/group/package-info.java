/** What a reconciled tree says: hierarchical groups, duplications, transfers and losses, and their totals. */
@NullMarked
package org.bestmatch.orthology.group;

import org.jspecify.annotations.NullMarked;
