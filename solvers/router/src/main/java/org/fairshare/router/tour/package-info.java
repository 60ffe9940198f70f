/** Routes while they are searched, with what each rule needs to judge an insertion at once. */
package org.fairshare.router.tour;
