import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, needs } from '../phrases';

const noContext = 'no OpenGL context is current';

export const opengl: BindingRules = {
  members: {
    'QOpenGLFunctions::gl*': needs(
      'canCallOpenGL(self)',
      `${noContext}, or initializeOpenGLFunctions has not been called`,
    ),
    'QOpenGLFunctions::initializeOpenGLFunctions': needs('isCurrent(nullptr)', noContext),
    'QOpenGLFunctions|QOpenGLExtraFunctions::new': each(
      'QOpenGLContext *',
      'isCurrent($)',
      noContext,
    ),
    'QOpenGLContext::functions|extraFunctions': needs('isCurrent(&self)', noContext),
    'QOpenGLFunctions::glGetFloatv|glGetIntegerv|glGetTexParameter*|glGetSamplerParameter*|glGetUniform*v|glGetVertexAttrib*v|glGetShaderPrecisionFormat|glGetMultisamplefv|glGetActiveUniformBlockiv':
      { omit: 'it fills a C array' },
    'QOpenGLFunctions::glGetProgramiv': needs(
      '$2 != 0x8267',
      'GL_COMPUTE_WORK_GROUP_SIZE fills a C array',
    ),
  },
};
