package org.fairshare.data.records.agencies;

import java.util.Optional;

/** Something that refers to agencies, and so keeps them from being deleted. */
public interface AgencyUse {
  /** How the agency is used, in words like "3 of the distributions"; empty if it is not. */
  Optional<String> useOfAgency(String bank, String agencyId);
}
