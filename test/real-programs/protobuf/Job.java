import com.google.protobuf.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    Struct s = Struct.newBuilder().putFields("k", Value.newBuilder().setStringValue("é").build()).build();
    p(Struct.parseFrom(s.toByteArray()));
    java.nio.ByteBuffer b = java.nio.ByteBuffer.allocateDirect(99);
    b.put(s.toByteArray()).flip();
    p(Struct.parseFrom(b).equals(s));
  }
}
