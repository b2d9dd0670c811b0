#include "render/gl.h"

namespace fp::gl {
namespace {

Message& refusal() {
  static Message words;
  return words;
}

}  // namespace

Message takeRefusal() { return std::exchange(refusal(), {}); }

bool framebufferWorks() { return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE; }

void requireFramebuffer() {
  if (!framebufferWorks())
    refusal() = "This device's graphics have no room for the picture. Make the window smaller, or close other tabs."_t;
}

Texture makeTexture(int width, int height, GLenum format, const void* pixels) {
  Texture texture;
  glBindTexture(GL_TEXTURE_2D, texture.id());
  glTexImage2D(GL_TEXTURE_2D, 0, format == GL_RG ? GL_RG8 : GL_RGBA8, width, height, 0, format, GL_UNSIGNED_BYTE,
               pixels);
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glTexParameteri(GL_TEXTURE_2D, filter, GL_LINEAR);
  for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
    glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
  return texture;
}

Program::Program(std::string_view vertexSource, std::string_view fragmentSource) : id_(glCreateProgram()) {
  for (const auto& [type, source] : {std::pair{GL_VERTEX_SHADER, vertexSource}, {GL_FRAGMENT_SHADER, fragmentSource}}) {
    const GLuint shader = glCreateShader(type);
    const GLchar* text = source.data();
    const auto size = static_cast<GLint>(source.size());
    glShaderSource(shader, 1, &text, &size);
    glCompileShader(shader);
    glAttachShader(id_, shader);
    glDeleteShader(shader);
  }
  glLinkProgram(id_);
  GLint linked = GL_FALSE;
  glGetProgramiv(id_, GL_LINK_STATUS, &linked);
  if (linked == GL_FALSE)
    refusal() = "This device's graphics refuse to draw FlowPaint. Update its driver, or try another browser."_t;
}

GLint Program::uniform(const char* name) {
  const auto [known, fresh] = uniforms_.try_emplace(name);
  if (fresh) known->second = glGetUniformLocation(id_, name);
  return known->second;
}

void attribute(GLuint location, int count, GLenum type, std::size_t stride, std::size_t start) {
  glEnableVertexAttribArray(location);
  glVertexAttribPointer(location, count, type, type == GL_FLOAT ? GL_FALSE : GL_TRUE, static_cast<GLsizei>(stride),
                        offset(start));
}

void scissor(const Box& box, int height) {
  glEnable(GL_SCISSOR_TEST);
  glScissor(static_cast<GLint>(box.min.x), height - static_cast<GLint>(box.max.y), static_cast<GLsizei>(box.size().x),
            static_cast<GLsizei>(box.size().y));
}

}  // namespace fp::gl
