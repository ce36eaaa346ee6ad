// The native methods of demo.Kinds. This file is yours: generating again only adds to it.
#include "demo_Kinds.h"

namespace natives::demo_Kinds {

bool negate(eni::Class, bool value) { return !value; }

int8_t twice(eni::Class, int8_t value) { return int8_t(value * 2); }

int16_t twice(eni::Class, int16_t value) { return int16_t(value * 2); }

int32_t twice(eni::Class, int32_t value) { return value * 2; }

int64_t twice(eni::Class, int64_t value) { return value * 2; }

float twice(eni::Class, float value) { return value * 2; }

char16_t next(eni::Class, char16_t value) { return value + 1; }

double scaled(eni::Class self, double value) { return value * self.getStatic<double>("scale"); }

eni::String shout(eni::Class, eni::String text) {
  std::string loud = text.utf8();
  for (char& c : loud) {
    if (c >= 'a' && c <= 'z') c += 'A' - 'a';
  }
  return loud + "!";
}

eni::Array<int64_t> runningTotals(eni::Class, eni::Array<int32_t> values) {
  std::vector<int64_t> totals;
  for (int32_t value : values.toVector()) totals.push_back((totals.empty() ? 0 : totals.back()) + value);
  return totals;
}

void flip(eni::Class, eni::Array<bool> flags) {
  for (int32_t index = 0; index < flags.length(); index++) flags.put(index, !flags.at(index));
}

eni::Array<eni::String> split(eni::Class, eni::String text, char16_t separator) {
  std::vector<eni::String> parts;
  std::u16string part;
  for (char16_t c : text.utf16() + separator) {
    if (c == separator) parts.push_back(std::exchange(part, u""));
    else part += c;
  }
  return parts;
}

double trace(eni::Class, eni::Array<eni::Array<double>> matrix) {
  double sum = 0;
  for (int32_t index = 0; index < matrix.length(); index++) sum += matrix.at(index).at(index);
  return sum;
}

eni::Object listOf(eni::Class, eni::Object first, eni::Object second) {
  eni::Object list = eni::Class::named("java.util.ArrayList").create();
  list.call<bool>("add", first);
  list.call<bool>("add", second);
  return list;
}

void add(eni::Object self, int64_t amount) {
  self.set("total", self.get<int64_t>("total") + amount);
  self.set("label", eni::String(self.get<eni::String>("label").utf8() + "+"));
}

int64_t applyTwice(eni::Class, eni::Object operation, int64_t value) {
  return operation.call<int64_t>("applyAsLong", operation.call<int64_t>("applyAsLong", value));
}

eni::Object swapKept(eni::Class, eni::Object replacement) {
  static eni::Global<> kept;
  eni::Object earlier = kept.get();
  kept.set(replacement);
  return earlier;
}

void open(eni::Class, eni::String path) {
  throw eni::Exception("java.io.FileNotFoundException", path.utf8() + " is not there");
}

eni::String failureOf(eni::Class, eni::Object action) {
  try {
    action.call("run");
    return eni::String();
  } catch (const eni::JavaException& failure) {
    return failure.thrown.call<eni::String>("toString");
  }
}

}
