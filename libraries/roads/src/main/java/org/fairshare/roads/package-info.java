/** A truck's miles, minutes and lines on the roads of an OpenStreetMap extract, by GraphHopper. */
package org.fairshare.roads;
