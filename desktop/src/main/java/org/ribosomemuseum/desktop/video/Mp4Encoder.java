package org.ribosomemuseum.desktop.video;

import com.badlogic.gdx.graphics.Pixmap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder.EncodedFrame;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/**
 * H.264 in an MP4 file. The picture's width and height must be even. JCodec's ready-made sequence
 * encoder is passed over, because it darkens the picture and its colours drift across each row.
 */
public final class Mp4Encoder implements VideoEncoder {
  /** The coarsest quantiser at which the colours do not drift. */
  private static final int QUANTISER = 12;

  private static final int BT_709 = 1;
  private static final double RED = 0.2126;
  private static final double BLUE = 0.0722;

  private final H264Encoder h264;
  private final MP4Muxer muxer;
  private final MuxerTrack track;
  private final Picture picture;
  private final int fps;
  private int frames;

  public Mp4Encoder(FileChannel file, int width, int height, int fps) throws IOException {
    this.fps = fps;
    h264 = new TaggedEncoder(H264Level.needed(width, height, fps));
    muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(file));
    track =
        muxer.addVideoTrack(
            Codec.H264,
            VideoCodecMeta.createSimpleVideoCodecMeta(new Size(width, height), ColorSpace.YUV420J));
    picture = Picture.create(width, height, ColorSpace.YUV420J);
  }

  @Override
  public void add(Pixmap frame) throws IOException {
    convert(frame.getPixels());
    EncodedFrame encoded =
        h264.encodeFrame(
            picture, ByteBuffer.allocate(3 * picture.getWidth() * picture.getHeight()));
    track.addFrame(
        Packet.createPacket(
            encoded.getData(),
            frames,
            fps,
            1,
            frames,
            encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
            null));
    frames++;
  }

  @Override
  public void finish() throws IOException {
    muxer.finish();
  }

  /** To BT.709's video range. The library's samples run from -128. */
  private void convert(ByteBuffer rgba) {
    int width = picture.getWidth();
    for (int block = 0; block < width * picture.getHeight() / 4; block++) {
      double blues = 0;
      double reds = 0;
      for (int corner = 0; corner < 4; corner++) {
        int pixel =
            (block / (width / 2) * 2 + corner / 2) * width + block % (width / 2) * 2 + corner % 2;
        int red = rgba.get(4 * pixel) & 0xff;
        int blue = rgba.get(4 * pixel + 2) & 0xff;
        double luma = RED * red + (1 - RED - BLUE) * (rgba.get(4 * pixel + 1) & 0xff) + BLUE * blue;
        picture.getPlaneData(0)[pixel] = (byte) (Math.round(luma * 219 / 255) + 16 - 128);
        blues += blue - luma;
        reds += red - luma;
      }
      picture.getPlaneData(1)[block] = (byte) Math.round(blues / 4 * 112 / 255 / (1 - BLUE));
      picture.getPlaneData(2)[block] = (byte) Math.round(reds / 4 * 112 / 255 / (1 - RED));
    }
  }

  /** Names its colours and its true level in the stream, so that no player has to guess. */
  private static final class TaggedEncoder extends H264Encoder {
    private final H264Level level;

    TaggedEncoder(H264Level level) {
      super(new FixedQuality());
      this.level = level;
    }

    @Override
    public SeqParameterSet initSPS(Size size) {
      SeqParameterSet parameters = super.initSPS(size);
      parameters.levelIdc = level.tenths();
      VUIParameters usage = new VUIParameters();
      usage.videoSignalTypePresentFlag = true;
      usage.colourDescriptionPresentFlag = true;
      usage.colourPrimaries = BT_709;
      usage.transferCharacteristics = BT_709;
      usage.matrixCoefficients = BT_709;
      parameters.vuiParams = usage;
      return parameters;
    }
  }

  private static final class FixedQuality implements RateControl {
    @Override
    public int startPicture(Size size, int mostBytes, SliceType type) {
      return QUANTISER;
    }

    @Override
    public int initialQpDelta() {
      return 0;
    }

    @Override
    public int accept(int bits) {
      return 0;
    }
  }
}
