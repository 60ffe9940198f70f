package org.fairshare.data.records.programs;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.fairshare.data.records.editing.PlainRecord;

@Entity
@Table(name = "program")
public class StoredProgram extends PlainRecord<ProgramDetails> {}
