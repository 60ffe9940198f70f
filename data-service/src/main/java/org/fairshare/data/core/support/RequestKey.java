package org.fairshare.data.core.support;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** A caller's Idempotency-Key, with the body that it first came with. */
@Embeddable
public record RequestKey(String idempotencyKey, String requestFingerprint) {
  public static final String HEADER = "Idempotency-Key";

  public static Optional<RequestKey> of(@Nullable String header, Fields body) {
    return Optional.ofNullable(header)
        .map(key -> new RequestKey(Format.TEXT.read(HEADER, key), Fingerprint.of(body.json())));
  }

  /** Finds what an earlier request with this key made, and refuses if its body was another. */
  public <E> Optional<E> earlierIn(PanacheRepositoryBase<E, ?> repository, String bank) {
    Optional<E> earlier =
        repository.find("bank = ?1 and requestKey = ?2", bank, this).singleResultOptional();
    if (earlier.isEmpty()
        && repository.count("bank = ?1 and requestKey.idempotencyKey = ?2", bank, idempotencyKey)
            > 0) {
      throw new Refusal(
          ErrorCode.IDEMPOTENCY_KEY_REUSED,
          new Problem(
              HEADER,
              idempotencyKey,
              "was used with another body",
              "Send a new key with each new request."));
    }
    return earlier;
  }
}
