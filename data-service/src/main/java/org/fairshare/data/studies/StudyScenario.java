package org.fairshare.data.studies;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** The scenario that a study varies, as JSON. It is kept apart so that lists do not carry it. */
@Entity
class StudyScenario {
  @Id UUID studyId;
  String scenario;
}
