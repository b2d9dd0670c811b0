// Owners of GL objects. They need a current context; after a context loss, drop them and make new ones.
#pragma once

#include <GLES3/gl3.h>

#include <map>
#include <string_view>
#include <utility>

#include "base/message.h"
#include "geom/box.h"

namespace fp::gl {

template <void (*Make)(GLsizei, GLuint*), void (*Delete)(GLsizei, const GLuint*)>
class Object {
 public:
  Object() { Make(1, &id_); }
  Object(Object&& other) noexcept : id_(std::exchange(other.id_, 0)) {}
  Object& operator=(Object&& other) noexcept {
    std::swap(id_, other.id_);
    return *this;
  }
  ~Object() { Delete(1, &id_); }

  [[nodiscard]] GLuint id() const { return id_; }

 private:
  GLuint id_ = 0;
};

using Buffer = Object<glGenBuffers, glDeleteBuffers>;
using VertexArray = Object<glGenVertexArrays, glDeleteVertexArrays>;
using Framebuffer = Object<glGenFramebuffers, glDeleteFramebuffers>;
using Renderbuffer = Object<glGenRenderbuffers, glDeleteRenderbuffers>;
using Texture = Object<glGenTextures, glDeleteTextures>;

// `format` is GL_RG or GL_RGBA, with a byte a channel. Without `pixels` it is all zero. Leaves the texture bound.
Texture makeTexture(int width, int height, GLenum format, const void* pixels = nullptr);

// What GL has refused to make since this was last asked, in words for the user. Empty if nothing.
Message takeRefusal();
// Whether the bound framebuffer can be drawn into.
bool framebufferWorks();
// Notes a refusal if it cannot.
void requireFramebuffer();

class Program {
 public:
  Program(std::string_view vertexSource, std::string_view fragmentSource);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() { glDeleteProgram(id_); }

  void use() const { glUseProgram(id_); }
  // `name` must outlive the program.
  GLint uniform(const char* name);

 private:
  GLuint id_;
  std::map<std::string_view, GLint> uniforms_;
};

// GL takes offsets into a buffer as pointers.
// NOLINTNEXTLINE(performance-no-int-to-ptr)
inline const void* offset(std::size_t bytes) { return reinterpret_cast<const void*>(bytes); }

// Lets the bound vertex array read an attribute from the bound buffer. Whole numbers become shares from 0 to 1.
void attribute(GLuint location, int count, GLenum type, std::size_t stride, std::size_t start);

// Limits drawing to a box of whole pixels, with y down, of a target of this height.
void scissor(const Box& box, int height);

}  // namespace fp::gl
