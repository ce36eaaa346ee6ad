package java.lang.constant;

import java.util.Optional;

/** Something that a constant of a class file can stand for. It is ours because String implements it, and every program loads that. */
public interface Constable {
  Optional<? extends ConstantDesc> describeConstable();
}
