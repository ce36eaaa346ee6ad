import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.util.Arrays;

/** RSA keys, signatures and secure documents. The keys and the documents in hexadecimal are the original's. */
public class Signing extends Facts {

  static RSAKey key(String hex) throws Exception {
    return new RSAKey(unhex(hex), 0, hex.length() / 2);
  }

  static ByteArray bytes(RSAKey key) {
    ByteArray bytes = new ByteArray();
    key.encodeBytes(bytes);
    return bytes;
  }

  static SecureDocument document(int kind, EncryptionKey forSessions, EncryptionKey forSignatures) throws Exception {
    SecureDocument document = new SecureDocument();
    if ((kind & 1) != 0) document.setPassword("secret");
    return document.setKeys((kind & 2) == 0 ? null : forSessions, (kind & 4) == 0 ? null : forSignatures);
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    RSAKey open = key(
      "4c156576652e6d6174682e426967496e746567657200054c466576652e6d6174682e426967496e746567657200352421f5fb02b7699761d44b1fafbf4b9ba5b114a0ff0ffaa8cff83daff2f01c3e32bfec7668b887ebdd839d274b4e382fa3"
    );
    RSAKey secret = key(
      "4c466576652e6d6174682e426967496e7465676572001fe27ac6c9ce6e0c27a118f9dfcfd92d5d636a3f93cc3cc997de5eee8a73316bce37dd7bf0fdb292b0b1268e426524e3b4154c466576652e6d6174682e426967496e746567657200352421f5fb02b7699761d44b1fafbf4b9ba5b114a0ff0ffaa8cff83daff2f01c3e32bfec7668b887ebdd839d274b4e382fa3"
    );
    show("key", () -> bytes(open));
    show("not a key", () -> new RSAKey(new byte[] { 'b', 9 }, 0, 2));
    for (int length = 0; length <= 40; length += length < 8 ? 1 : 8) {
      byte[] plain = Arrays.copyOfRange(count(256), 256 - length, 256);
      show("encrypt " + length, () -> {
        byte[] cipher = secret.encrypt(plain, 0, plain.length);
        return all(cipher, open.decrypt(cipher, 0, cipher.length));
      });
    }
    show("wrong key", () -> {
      byte[] cipher = secret.encrypt(count(9), 0, 9);
      return secret.decrypt(cipher, 0, cipher.length);
    });
    show("new pair", () -> {
      RSAKey[] pair = RSA.createNew(300, 1);
      byte[] cipher = pair[0].encrypt(count(20), 0, 20);
      return all(
        pair[1].decrypt(cipher, 0, cipher.length),
        describe(bytes(pair[1])).equals(describe(bytes(RSA.createNew(300, 1)[1])))
      );
    });
    for (Time time : new Time[] { null, new Time(2, 3, 2004) })
      show("signature", () -> {
        byte[] signed = new Signature(secret, time).sign(count(50), 1, 40, null);
        Signature read = new Signature(signed, open);
        return all(
          signed,
          read.length,
          read.time,
          read.verify(count(50), 1, 40, null),
          read.verify(count(50), 2, 40, null)
        );
      });
    String[] theirs = {
      "31026228fa06cff06b0f16c45fe049d1c0c9fb5794a8b2d3f0ac59bdfa92e1cf06fca6078ed5d71dc5c12ae8",
      "3103623472b5d4e40bc729c7790a52006fd72ef699572eb14d8c654e53584960357badb73801e4d5fdf953434a86ffb85c3398a800000da96228b3a87848db1c3fabb1af6c40423c24b600201109769704e1e8ffa1de4814ec6a5a05d6c665527ae2",
      "31030062206663435e766ed8ffba3bc41b3edcaa54f497b2accdeecac2145f14538059a78b",
      "3104620500010203046234a8f7c9feb4f38e6f916d8c4ac21fd5cbbdd6f765404d18f9f0dedccaa263a9abd9afd2f35e847ae058ed5720c03949a200003505",
      "31066220e262ee918cf869e8405df4076013df9719b31b5c6d4209bc00a09201310fd901623416fe83edc82a7ed13a732e0eb8a35ce67e81e92077422426ca5e320093e113d35a16ae44f8dcdebf35c62bd5b8be64b6000003ae",
      "31076234d9d221d1810d13e81d0cdae8594fcacf5cce03e550e83345c2585d574c478e39a3fe4aa1a07a0efea0b327cfba801edd000028ae622805d21186c3d9214736f9328f82d30ee1c4a56717da9b2a3914057b9b599f403ca79eca45a4b74c686234dacbf599d0cfd18708115da2d3a2fa2328f533b229d5ac2791a61b72d13a787fe7cdf4f04aab8198846cec95a24c36f600000172",
      "3107006228d64cbbf7b4d843ccbc6b95880eff43b4e4bd0e3d9def5c1522330f711b488a69503064eb18cb56d96234f54aebbcade57ec86ddf754ca6e3da88f30fb5b555161af6f6d689b8a8f9c56df98e2b03600c459c7a2b3983115972c1000014cf",
    };
    for (int i = 0; i < theirs.length; i++) {
      int kind = i + 1;
      show("their document " + kind, () -> {
        SecureDocument in = document(kind, secret, open).setData(unhex(theirs[kind - 1]));
        return all(in.getStatus(), in.decode(null), in.signature != null);
      });
      show("our document " + kind, () -> {
        SecureDocument out = document(kind, open, secret),
          in = document(kind, secret, open);
        String text = "";
        for (int n = 0; n < 12; n++) text += describe(
          in
            .setData(
              out
                .setData(count(n % 3))
                .encode(null)
                .toBytes()
            )
            .decode(null)
        );
        return all(text, in.getStatus());
      });
      show("forged " + kind, () -> {
        byte[] bytes = unhex(theirs[kind - 1]);
        bytes[bytes.length - 5] ^= 1;
        return kind < 4 ? null : document(kind, secret, open).setData(bytes).decode(null);
      });
    }
    show("no keys", () -> new SecureDocument().setData(count(1)).encode(null));
    show("no password", () -> new SecureDocument().setData(unhex(theirs[0])).decode(null));
    show("challenge", () -> {
      SecureDocument asker = new SecureDocument();
      byte[] old = new SecureDocument().authenticate(asker.makeAuthenticator(open), secret);
      byte[] answer = new SecureDocument().authenticate(asker.makeAuthenticator(open), secret);
      return all(asker.validateAuthenticator(answer), asker.validateAuthenticator(old));
    });
    Vm.exit(0);
  }
}
