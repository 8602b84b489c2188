// Markers and string helpers that the rest of ODS is written with.

#ifndef ODSGEN_PRELUDE_UTILS_TD
#define ODSGEN_PRELUDE_UTILS_TD

// Operators of the dags that list inputs and outputs.
def ins;
def outs;

// A builder's argument with a default.
class CArg<string ty, string value = ""> {
  string type = ty;
  string defaultValue = value;
}

// Mix these in to retire a definition, or the code that is generated from it.
class Deprecated<string reason> { string odsDeprecated = reason; }
class CppDeprecated<string reason> { string odsCppDeprecated = reason; }

// A function that gives a string: read `.result`.
class StrFunc<string r> { string result = r; }

class firstCharToUpper<string str> {
  defvar split = !if(!empty(str), 0, 1);
  string ret = !toupper(!substr(str, 0, split)) # !substr(str, split);
}

// "dst_offset" gives "DstOffset".
class snakeCaseToCamelCase<string str> {
  defvar padded = "_" # str;
  string ret = !interleave(!foreach(i, !range(!size(str)),
    !cond(!eq(!substr(str, i, 1), "_") : "",
          !eq(!substr(padded, i, 1), "_") : !toupper(!substr(str, i, 1)),
          true : !substr(str, i, 1))), "");
}

#endif
