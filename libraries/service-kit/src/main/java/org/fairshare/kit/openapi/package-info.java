/** Completes the OpenAPI document that each service generates from its code. */
package org.fairshare.kit.openapi;
