// The attribute that may end a ranked tensor type.

#ifndef ODSGEN_PRELUDE_TENSOR_ENCODING_TD
#define ODSGEN_PRELUDE_TENSOR_ENCODING_TD

include "mlir/IR/detail/Methods.td"

def VerifiableTensorEncoding
    : _AttrInterface<"VerifiableTensorEncoding", "An encoding that checks the tensor type it is put on."> {
  let methods = [
    _Method<"verifyEncoding", _status, (ins _sizes:$shape, "::mlir::Type":$elementType, _errorSink:$emitError)>
  ];
}

#endif
