package org.ribosomemuseum.view.protocol;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ribosomemuseum.game.lan.Address;

/**
 * One way for students to reach the host.
 *
 * @param address what they type
 * @param alone whether only the host's own machine can reach it
 * @param qr the rows of the QR code for the link, from the top, with 1 for dark
 */
public record JoinAddress(
    String address, String adapter, boolean alone, String link, List<String> qr) {
  /** The likeliest first. */
  public static List<JoinAddress> all(InetAddress bound, int port, String code) {
    return Address.of(bound).stream().map(each -> of(each, port, code)).toList();
  }

  private static JoinAddress of(Address address, int port, String code) {
    String link = "http://" + address.withPort(port) + "/?code=" + code;
    return new JoinAddress(
        address.withPort(port), address.adapter(), address.isLoopback(), link, qr(link));
  }

  private static List<String> qr(String link) {
    try {
      ByteMatrix matrix = Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix();
      return Stream.of(matrix.getArray())
          .map(row -> IntStream.range(0, row.length).mapToObj(x -> row[x] == 1 ? "1" : "0"))
          .map(cells -> cells.collect(Collectors.joining()))
          .toList();
    } catch (WriterException e) {
      throw new IllegalArgumentException(link, e);
    }
  }
}
