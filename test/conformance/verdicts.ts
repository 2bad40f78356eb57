/**
 * What each reference GPU must make of each profile: `MEETS`, or texts that the reasons for its refusal must hold.
 * They are model-labelled, by comparing the profiles with the reports in a script that shared no code with the library.
 * Never take them from the library's output.
 */
export const MEETS = [];

const android = ['VK_ANDROID_external_memory_android_hardware_buffer'];
const noAstc = [...android, 'textureCompressionASTC_LDR', 'ASTC_4x4_UNORM_BLOCK'];
const noQuadControl = ['VK_KHR_shader_quad_control', 'VK_KHR_shader_maximal_reconvergence'];

function verdicts(android2022, roadmap2022, roadmap2024) {
  return {
    VP_ANDROID_vulkan_profile_2022: android2022,
    VP_KHR_roadmap_2022: roadmap2022,
    VP_KHR_roadmap_2024: roadmap2024,
    VP_KHR_roadmap_2026: ['1.4 is required'],
  };
}

const tooOld = ['1.3 is required'];

export const expectedVerdicts = {
  amd_radeon_rx_7800_xt_2_0_294_windows_11: verdicts(noAstc, MEETS, noQuadControl),
  amd_radeon_rx_7800_xt__radv_navi32__24_0_99_arch_unknown: verdicts(noAstc, MEETS, noQuadControl),
  apple_m1_0_2_1911_osx_11_2: verdicts([...android, 'maxSamplerAllocationCount is 1024'], tooOld, tooOld),
  apple_m1_0_2_2015_osx_14_3: verdicts([...android, 'VK_KHR_external_fence_fd'], tooOld, tooOld),
  intel_r__arc_tm__a770_graphics_0_405_1234_windows_11: verdicts(
    [...noAstc, 'pointSizeRange[1] is 255.875'],
    MEETS,
    noQuadControl,
  ),
  intel_r__hd_graphics_515_0_402_1124_windows_10: verdicts([...android, 'VK_GOOGLE_display_timing'], tooOld, tooOld),
  intel_r__uhd_graphics_620_0_404_2125_windows_10: verdicts(
    [...android, 'pointSizeRange[1] is 255.875'],
    ['samplerYcbcrConversion'],
    [...noQuadControl, 'samplerYcbcrConversion'],
  ),
  nvidia_geforce_gtx_1060_535_86_5_0_ubuntu_22_04: verdicts(noAstc, MEETS, [...noQuadControl, 'shaderFloat16']),
  nvidia_geforce_rtx_4070_551_61_0_0_windows_11: verdicts(noAstc, MEETS, noQuadControl),
};
